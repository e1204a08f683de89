package dev.bezel.controllers;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.bezel.controllers.chip.Controller;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The layer rules of this module, and of the toolkit, which is on its class path. */
class ArchitectureTest {
    private static final JavaClasses BEZEL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bezel");

    private static final Set<String> CHIP_PACKAGES = BEZEL.get(Controller.class).getAllSubclasses().stream()
            .map(JavaClass::getPackageName)
            .collect(Collectors.toSet());

    private static final DescribedPredicate<JavaClass> IN_A_CHIP =
            describe("are in a chip's package", type -> CHIP_PACKAGES.contains(type.getPackageName()));

    /** The classes that create both a driver and an emulator. */
    private static final DescribedPredicate<JavaClass> FACTORIES = inAChip(".*Model")
            .or(JavaClass.Predicates.implement(Controller.class))
            .or(resideInAPackage("..controllers.internal.module.."));

    /** What a driver and an emulator may both know about a module. */
    private static final DescribedPredicate<JavaClass> FACTS =
            inAChip("Cell|CellLayout|Ks0108Ram").or(resideInAPackage("..controllers.internal.glass.."));

    private static final DescribedPredicate<JavaClass> EMULATORS = inAChip(".*(Emulator|Core|Glass|Reads|Addressing)")
            .or(resideInAnyPackage("..controllers.emulator..", "..controllers.internal.emulation.."))
            .as("belong to an emulator");

    /** Any other class in a chip's package counts as part of its driver, so a new one cannot escape the rules. */
    private static final DescribedPredicate<JavaClass> DRIVERS = IN_A_CHIP
            .and(not(FACTORIES.or(FACTS).or(EMULATORS)))
            .or(resideInAnyPackage("..controllers.internal.driver..", "..controllers.internal.transport.."))
            .as("belong to a driver, a planner or a transport");

    /** Matches the classes in the chips' packages that have such a name, and the classes nested in them. */
    private static DescribedPredicate<JavaClass> inAChip(String names) {
        return IN_A_CHIP.and(
                describe("are named " + names, type -> type.getName().matches(".*\\.(" + names + ")(\\$.*)?")));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(BEZEL);
    }

    @Test
    void noDriverUsesAnEmulator() {
        noClasses()
                .that(DRIVERS)
                .should()
                .dependOnClassesThat(EMULATORS.or(FACTORIES))
                .check(BEZEL);
    }

    @Test
    void noEmulatorUsesADriver() {
        noClasses()
                .that(EMULATORS)
                .should()
                .dependOnClassesThat(DRIVERS.or(FACTORIES))
                .check(BEZEL);
    }

    @Test
    void theFactsThatBothShareUseNeither() {
        noClasses()
                .that(FACTS)
                .should()
                .dependOnClassesThat(DRIVERS.or(EMULATORS).or(FACTORIES))
                .check(BEZEL);
    }

    @Test
    void sharedCodeUsesNoChipsPackage() {
        noClasses()
                .that()
                .resideInAPackage("..controllers.internal..")
                .should()
                .dependOnClassesThat(IN_A_CHIP)
                .check(BEZEL);
    }

    @Test
    void theToolkitUsesOnlyTheJdkJSpecifyAndTheQrLibrary() {
        DescribedPredicate<JavaClass> toolkit =
                resideInAPackage("dev.bezel..").and(not(resideInAPackage("dev.bezel.controllers..")));

        classes()
                .that(toolkit)
                .should()
                .onlyDependOnClassesThat(
                        toolkit.or(resideInAnyPackage("java..", "javax..", "org.jspecify..", "io.nayuki.qrcodegen")))
                .check(BEZEL);
    }

    @Test
    void stateUsesNoOtherPackageOfBezel() {
        noClasses()
                .that()
                .resideInAPackage("dev.bezel.state..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.bezel..").and(not(resideInAPackage("dev.bezel.state.."))))
                .check(BEZEL);
    }
}
