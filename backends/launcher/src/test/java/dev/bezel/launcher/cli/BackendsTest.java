package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerBackend;
import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.image.Pbm;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Keys;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import dev.bezel.state.State;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs apps on stand-ins for hardware and viewers, which note when they are opened and closed. */
@Timeout(60)
class BackendsTest {
    private static final Panel PANEL = Panels.named("hd44780-8x1");

    @TempDir
    Path folder;

    private final List<String> events = new CopyOnWriteArrayList<>();
    private final List<Backlight> lights = new CopyOnWriteArrayList<>();
    private final Emulator module = PANEL.emulate(BusKind.GPIO4, TimeSource.system());
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<Backend> backends =
            new ArrayList<>(List.of(new Board("board"), new Window("one"), new Window("two")));
    private App app = ui -> label("Hello");
    private ViewerHost host;
    private Keys buttons;

    private class Board implements HardwareBackend, Hardware {
        private final String name;

        Board(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Hardware open(Wiring wiring, Keys keys) {
            events.add("open " + name);
            buttons = keys;
            return this;
        }

        @Override
        public Optional<Pins> pins() {
            return Optional.of(module::set);
        }

        @Override
        public void light(Backlight backlight) {
            lights.add(backlight);
        }

        @Override
        public void close() {
            events.add("close " + name);
        }
    }

    private class Window implements ViewerBackend, Viewer {
        private final String name;

        Window(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Viewer open(ViewerHost given) {
            events.add("open " + name);
            host = given;
            return this;
        }

        @Override
        public void close() {
            events.add("close " + name);
        }
    }

    private Window unavailable(String name) {
        return new Window(name) {
            @Override
            public Viewer open(ViewerHost given) {
                throw new BackendUnavailableException("No " + name + " here");
            }
        };
    }

    @BeforeEach
    void writeWiring() throws IOException {
        module.set(Pin.RW, false);
        Files.writeString(folder.resolve("wiring"), """
                panel = hd44780-8x1
                bus = gpio4
                pin.rs = 25
                pin.e = 24
                pin.d4 = 23
                pin.d5 = 17
                pin.d6 = 18
                pin.d7 = 22
                """);
    }

    /** Runs a command line in which {@code ~} stands for the test's folder. */
    private int run(String commandLine) {
        String[] args = (commandLine.startsWith("check") || commandLine.startsWith("show")
                        ? commandLine
                        : commandLine + " --settings ~/settings")
                .replace("~", folder.toString())
                .split(" ");
        Console console = new Console(new PrintWriter(out), new PrintWriter(err));
        return Commands.execute(new Launch(app, PANEL, backends, console), args);
    }

    private String inViewer() {
        return TextPicture.of(host.session().first().snapshot().get().glass(), PANEL.geometry());
    }

    private String onBoard() {
        return TextPicture.of(module.glass(), PANEL.geometry());
    }

    @Test
    void hardwareAndViewersShowTheSameAndCloseInReverse() {
        assertThat(run("--backend one,Board,two --wiring ~/wiring --keys quit")).isZero();

        assertThat(List.of(onBoard(), inViewer())).containsOnly("|Hello   |\n");
        assertThat(events)
                .containsExactly("open board", "open one", "open two", "close two", "close one", "close board");
        assertThat(out + "" + err).isEmpty();
    }

    @Test
    void keysComeFromTheBoardAndFromAViewer() {
        State<Integer> presses = State.of(0);
        app = ui -> {
            ui.post(() -> List.of(buttons, host.keys()).forEach(keys -> keys.press(SELECT)));
            ui.follow(presses, count -> {
                if (count == 2) {
                    host.quit();
                }
            });
            return label(presses).on(SELECT, () -> presses.update(count -> count + 1));
        };

        assertThat(run("--backend board,one --wiring ~/wiring")).isZero();

        assertThat(onBoard()).isEqualTo("|2       |\n");
    }

    @Test
    void theBoardsOwnBacklightFollowsTheApp() {
        Backlight dim = Backlight.ON.withLevel(0.4);
        app = ui -> label("Hello").on(SELECT, () -> ui.backlight().set(dim));

        assertThat(run("--backend board --wiring ~/wiring --keys select,quit")).isZero();

        assertThat(lights).containsExactly(Backlight.ON, dim);
    }

    @Test
    void aScreenshotOfRealPinsComesFromAnEmulatorBesideThem() throws IOException {
        assertThat(run("--backend board --wiring ~/wiring --keys quit --screenshot ~/a.pbm"))
                .isZero();

        try (InputStream in = Files.newInputStream(folder.resolve("a.pbm"))) {
            assertThat(new Pbm(in).next()).hasValue(module.glass());
        }
    }

    @Test
    void whatIsOpenIsClosedWhenALaterViewerCannotOpen() {
        backends.add(unavailable("three"));

        assertThat(run("--backend board,one,three --wiring ~/wiring")).isOne();

        assertThat(events).containsExactly("open board", "open one", "close one", "close board");
        assertThat(err.toString()).isEqualToIgnoringNewLines("No three here");
    }

    @Test
    void whatIsOpenIsClosedWhenTheTraceCannotBeOpened() throws IOException {
        Files.createSymbolicLink(folder.resolve("pins.vcd"), folder.resolve("gone/pins.vcd"));

        assertThat(run("--backend board,one --wiring ~/wiring --trace ~/pins.vcd"))
                .isEqualTo(2);

        assertThat(events).containsExactly("open board", "open one", "close one", "close board");
        assertThat(err.toString()).startsWith("Cannot write");
    }

    @Test
    void aPartThatCannotBeClosedKeepsNoOtherOpen() {
        backends.add(new Window("stuck") {
            @Override
            public void close() {
                throw new IllegalStateException("It is stuck");
            }
        });

        assertThat(run("--backend board,stuck --wiring ~/wiring --keys quit")).isOne();

        assertThat(events).endsWith("close board");
        assertThat(err.toString()).contains("It is stuck");
    }

    @Test
    void withNoneNamedOnlyTheFirstViewerThatWorksOpens() {
        backends.addAll(List.of(new Window("terminal"), new Window("preview")));
        assertThat(run("--keys quit")).isZero();
        assertThat(events).containsExactly("open preview", "close preview");
        assertThat(inViewer()).isEqualTo("|Hello   |\n");

        backends.set(backends.size() - 1, unavailable("preview"));
        assertThat(run("--keys quit")).isZero();
        assertThat(events).endsWith("open terminal", "close terminal");
        assertThat(err.toString()).isEqualToIgnoringNewLines("No preview here. Here is the screen as text instead.");
        assertThat(out).hasToString("");
    }

    @Test
    void withAWiringFileAndNoneNamedTheHardwareOpensOrTheRunFails() {
        assertThat(run("--wiring ~/wiring --keys quit")).isOne();
        assertThat(err.toString()).contains("Add dev.bezel:bezel-pi4j");

        backends.add(new Board("pi4j"));
        assertThat(run("--wiring ~/wiring --keys quit")).isZero();
        assertThat(events).containsExactly("open pi4j", "close pi4j");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--backend board,pi4j --wiring ~/wiring | Only one backend can drive the pins",
                "--backend one,board | Add --wiring FILE",
                "--backend one,headless | Leave out headless",
                "--backend one,laser | no backend called \"laser\". Use one of [board, headless, one, two]",
                "--backend one, | no backend called \"\""
            })
    void aWrongListOpensNothing(String commandLine, String message) {
        assertThat(run(commandLine)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(events).isEmpty();
    }
}
