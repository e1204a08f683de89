package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.controllers.Panels;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private App app = ui -> menu("Oven", action("Purge", () -> {}), menu("Setup", label("Water temperature")));

    @TempDir
    private Path folder;

    private int run(String... args) {
        Console console = new Console(new PrintWriter(out), new PrintWriter(err));
        return Commands.execute(new Launch(app, Panels.WH2004A, List.of(), console, status -> {}), args);
    }

    @Test
    void anAppWithoutFindingsPassesOnItsOwnPanel() {
        assertThat(run("audit")).isZero();
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString().lines())
                .containsExactly("Note: Oven: not reached: \"Purge\" runs an action", "wh2004a: 2 screens, 0 findings");
    }

    @Test
    void eachNamedPanelIsAudited() {
        assertThat(run("--panel", "hd44780-16x2", "audit", "--panel", "wg12864a", "--panel", "hd44780-8x2"))
                .isEqualTo(1);
        assertThat(out.toString().lines())
                .containsExactly(
                        "hd44780-16x2: Oven > Setup: cut: \"Water temperature\"",
                        "hd44780-8x2: Oven > Setup: cut: \"Water temperature\"");
        assertThat(err.toString()).containsOnlyOnce("Purge").contains("wg12864a: 2 screens, 0 findings");
    }

    @Test
    void theChipSaysHowManyCustomGlyphsAreTooMany() {
        app = ui -> menu("Oven", menu("Eight", label("БГДЖЗИЙЛ")), menu("Nine", label("БГДЖЗИЙЛФ")));

        assertThat(run("audit", "--panel", "hd44780-16x2", "--panel", "wg12864a"))
                .isEqualTo(1);
        assertThat(out.toString().lines())
                .singleElement()
                .asString()
                .startsWith("hd44780-16x2: Oven > Nine: too many custom glyphs: |Nine");
    }

    @Test
    void theStoryboardIsSaved() {
        Path page = folder.resolve("oven.html");

        assertThat(run("audit", "--storyboard", page.toString())).isZero();
        assertThat(page).content(StandardCharsets.UTF_8).contains("<h2>Setup</h2>", "Water temperature");
    }

    @Test
    void theWatchedAppIsAuditedInPlaceOfTheJarsOwn() throws IOException {
        Path source = Files.writeString(folder.resolve("Kiln.java"), """
                public class Kiln implements dev.bezel.App {
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) {
                        return dev.bezel.Widgets.label("Temperature of the kiln");
                    }
                }
                """);

        assertThat(run("--watch", source.toString(), "audit")).isEqualTo(1);
        assertThat(out.toString().lines()).containsExactly("wh2004a: Home: cut: \"Temperature of the kiln\"");

        Files.writeString(source, "public class Kiln {");
        assertThat(run("audit", "--watch", source.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("Kiln.java:1");
    }

    @Test
    void theOptionsOfARunAreTakenAfterAnyCommandAndStoreNothing() {
        String file = folder.resolve("oven.properties").toString();

        assertThat(run("audit", "--settings", file, "--stall-limit", "5", "--keys", "down"))
                .isZero();
        assertThat(run("panels", "--settings", file, "--watch", "Kiln.java", "--app", "Kiln"))
                .isZero();
        for (String command : List.of("replay", "attach", "serve")) {
            assertThat(run(command, "--help")).isZero();
            assertThat(out.toString()).contains("--settings", "--keys");
            out.getBuffer().setLength(0);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void badUsageIsRefused() {
        assertThat(run("audit", "--panel", "nonesuch")).isEqualTo(2);
        assertThat(run("audit", "--panel", "wh2004a", "--panel", "wg12864a", "--storyboard", "x.html"))
                .isEqualTo(2);
        assertThat(run("audit", "--storyboard", folder.toString())).isEqualTo(2);
        assertThat(run("panels", "--panel", "wh2004a", "--panel", "wg12864a")).isEqualTo(2);
        assertThat(err.toString()).contains("nonesuch", "Give --panel once", "Cannot write the storyboard");
    }
}
