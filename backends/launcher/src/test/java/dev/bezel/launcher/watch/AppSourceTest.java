package dev.bezel.launcher.watch;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.App;
import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppSourceTest {
    @TempDir
    Path folder;

    private Path write(String more) throws IOException {
        return Files.writeString(folder.resolve("Main.java"), """
                class Oven implements dev.bezel.App {
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return dev.bezel.Widgets.label("Hot"); }
                }
                """ + more);
    }

    @Test
    void theOnlyAppIsTakenWhateverTheFileIsCalledAndFindsItsResources() throws IOException {
        Path logo = Files.writeString(folder.resolve("logo.txt"), "Oven");

        try (AppSource source = AppSource.of(write("abstract class Base implements dev.bezel.App {}"), null, "")) {
            App app = source.load().create();

            assertThat(source.appName()).isEqualTo("Main");
            assertThat(app.getClass().getName()).isEqualTo("Oven");
            assertThat(app.getClass().getResource("/logo.txt"))
                    .isEqualTo(logo.toUri().toURL());
            assertThat(app.getClass().getResource("/none.txt")).isNull();
        }
    }

    @Test
    void anAppThatWasAskedForIsNotReplacedByAnother() throws IOException {
        try (AppSource source = AppSource.of(write(""), "Fridge", "")) {
            assertThatThrownBy(source::load).hasMessageContaining("has the apps [Oven]");
        }
    }

    private Path file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Path project(String label) throws IOException {
        return file(
                "src/main/java/shop/Oven.java",
                "\uFEFFpackage shop; class Oven implements dev.bezel.App {"
                        + " public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return dev.bezel.Widgets.label("
                        + label + "); } }");
    }

    @Test
    void aProjectsResourcesAreFoundAndWatchedButAnEditorsSwapFileIsNot() throws IOException {
        try (AppSource source = AppSource.of(project("\"Hot\""), null, "")) {
            Class<?> app = source.load().create().getClass();
            assertThat(source.hasChanged()).isFalse();

            Path texts = file("src/main/resources/shop/texts.properties", "hot = Heiß");
            assertThat(source.hasChanged()).isTrue();
            assertThat(app.getResource("texts.properties"))
                    .isEqualTo(texts.toUri().toURL());

            file("src/main/resources/shop/.texts.properties.swp", "");
            assertThat(source.hasChanged()).isFalse();
        }
    }

    @Test
    void aDeletedResourceIsNotTakenFromTheClassPath() throws IOException {
        String name = "/org/junit/jupiter/api/Test.class";
        Path own = file("src/main/resources" + name, "");
        try (AppSource source = AppSource.of(project("\"Hot\""), null, "")) {
            Class<?> app = source.load().create().getClass();
            assertThat(app.getResource(name)).isEqualTo(own.toUri().toURL());

            Files.delete(own);

            assertThat(app.getResource(name)).isNull();
            assertThat(app.getResource("/org/junit/jupiter/api/Timeout.class")).isNotNull();
        }
    }

    @Test
    void besideAClassesFolderTheNewerOfAResourceAndItsCopyCounts() throws IOException {
        Path edited = file("src/main/resources/logo.txt", "${name}");
        Path copy = file("target/classes/logo.txt", "Oven");
        ResourceFolders resources = new ResourceFolders(new WatchedFiles());
        List<Path> folders = resources.around(copy.getParent());

        Files.setLastModifiedTime(edited, FileTime.fromMillis(1000));
        assertThat(resources.find(folders, "logo.txt")).hasValue(copy);
        Files.setLastModifiedTime(copy, FileTime.fromMillis(0));
        assertThat(resources.find(folders, "logo.txt")).hasValue(edited);
    }

    @Test
    void aClassIsNoticedWhenItIsCreatedAfterItsFirstUseAndWhenItComesBack() throws IOException {
        try (AppSource source = AppSource.of(project("shop.parts.Names.HOT"), null, "")) {
            assertThatThrownBy(source::load).hasMessageStartingWith("Oven.java:1: package shop.parts does not exist");

            Path names = file("src/main/java/shop/parts/Names.java", "");
            assertThat(source.hasChanged()).isTrue();
            Files.writeString(
                    names,
                    "package shop.parts; public class Names { public static String HOT = \"Heiß\"; }",
                    StandardCharsets.UTF_16);
            assertThat(source.hasChanged()).isTrue();
            assertThat(Bench.show(Geometry.characters(8, 1), source.load().create())
                            .picture())
                    .isEqualTo(Bench.show(Geometry.characters(8, 1), ui -> label("Heiß"))
                            .picture());

            Path away = Files.move(names, folder.resolve("away"));
            assertThat(source.hasChanged()).isTrue();
            assertThatThrownBy(source::load).hasMessageStartingWith("Oven.java:1: ");
            Files.move(away, names);
            assertThat(source.hasChanged()).isTrue();
            assertThat(source.hasChanged()).isFalse();
        }
    }

    @Test
    void aClassesFolderIsWatchedThroughACleanBuild() throws IOException {
        Path file = file("classes/notes.txt", "");
        AppSource source = AppSource.of(file.getParent(), null, "");
        assertThatThrownBy(source::load).hasMessageContaining("has no class");

        Files.delete(file);
        Files.delete(file.getParent());
        assertThat(source.hasChanged()).isTrue();
        file("classes/shop/Oven.class", "");
        assertThat(source.hasChanged()).isTrue();
    }

    @Test
    void withNoAppTheAdviceSuitsAFileOrAFolder() throws IOException {
        assertThatThrownBy(AppSource.of(folder, null, "")::load).hasMessageContaining("Name the folder");

        Path file = Files.writeString(folder.resolve("Empty.java"), "class Empty {}");
        try (AppSource source = AppSource.of(file, null, "")) {
            assertThatThrownBy(source::load).hasMessageEndingWith("Add one");
        }
    }
}
