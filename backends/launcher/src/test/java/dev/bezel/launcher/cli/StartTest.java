package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.drawing;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Console console = new Console(new PrintWriter(out), new PrintWriter(err));

    private int run(Optional<Widget> splash, Supplier<App> app, String... args) {
        Panel panel = Panels.named("hd44780-8x1");
        return Commands.execute(new Launch(app, "Main", splash, panel, List.of(), console, status -> {}), args);
    }

    @Test
    void theSplashIsOnTheGlassBeforeTheAppIsConstructed(@TempDir Path folder) {
        List<String> order = new ArrayList<>();
        Widget splash = drawing(Value.of(0), (canvas, unused) -> order.add("splash"));
        String trace = folder.resolve("run.vcd").toString();
        Supplier<App> app = () -> {
            order.add("app");
            return ui -> label("Ready");
        };

        assertThat(run(Optional.of(splash), app, "--backend", "headless")).isZero();
        assertThat(order).containsExactly("splash", "app");
        assertThat(out).hasToString("|Ready   |\n");

        run(Optional.of(label("Wait")), app, "--backend", "headless", "--trace", trace);
        out.getBuffer().setLength(0);
        run(Optional.empty(), app, "replay", trace, "--verbose");
        assertThat(out.toString().replace("\n", " ")).matches(".*RS=1 57.*RS=1 61.*RS=1 69.*RS=1 74.*RS=1 52.*");
    }

    @Test
    void aHeadlessRunEndsOnTheScreenThatWasSlidingIn() {
        List<String> pictures = new ArrayList<>();
        for (boolean slides : List.of(false, true)) {
            App app = ui -> {
                ui.motion().screenSlides(slides);
                return menu("Top", menu("Inner", label("Here")));
            };
            run(Optional.empty(), () -> app, "--backend=headless", "--panel=ssd1306-128x32", "--keys=select");
            pictures.add(out.toString());
            out.getBuffer().setLength(0);
        }
        assertThat(pictures.get(1)).isNotBlank().isEqualTo(pictures.get(0));
    }

    @Test
    void aConstructorThatThrowsEndsTheRunWithItsMessage() {
        Supplier<App> broken = () -> {
            throw new IllegalStateException("No sensor");
        };

        assertThat(run(Optional.of(label("Wait")), broken, "--backend", "headless"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("No sensor");
    }

    @Test
    void everyCommandInTheHelpIsFoundByItsNameAndSuggestedForATypo() {
        run(Optional.empty(), () -> ui -> label(""), "--help");
        List<String> commands = out.toString()
                .substring(out.toString().indexOf("Commands:"))
                .lines()
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();

        assertThat(commands).contains("panels", "install");
        for (String command : commands) {
            assertThat(run(Optional.empty(), () -> ui -> label(""), command, "--version"))
                    .as(command)
                    .isZero();
        }
        assertThat(run(Optional.empty(), () -> ui -> label(""), "panelz")).isEqualTo(2);
        assertThat(err.toString()).contains("Did you mean", "panels");
    }
}
