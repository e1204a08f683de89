package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;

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
import dev.bezel.image.TextPicture;
import dev.bezel.input.Keys;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import dev.bezel.time.TimeSource;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs apps on stand-ins for hardware and viewers, which note when they are opened and closed. */
@Timeout(60)
abstract class BackendFixture {
    static final Panel PANEL = Panels.named("hd44780-8x1");

    @TempDir
    Path folder;

    final List<String> events = new CopyOnWriteArrayList<>();
    final List<Backlight> lights = new CopyOnWriteArrayList<>();
    final Emulator module = PANEL.emulate(BusKind.GPIO4, TimeSource.system());
    final List<Integer> exits = new CopyOnWriteArrayList<>();
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();
    final List<Backend> backends = new ArrayList<>(List.of(new Board("board"), new Window("one"), new Window("two")));
    App app = ui -> label("Hello");
    Runnable atExit = () -> {};
    volatile ViewerHost host;
    Keys buttons;

    class Board implements HardwareBackend, Hardware {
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

    class Window implements ViewerBackend, Viewer {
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

    Window unavailable(String name) {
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
    int run(String commandLine) {
        String[] args = (commandLine.matches("(check|show|replay).*")
                        ? commandLine
                        : commandLine + " --settings ~/settings")
                .replace("~", folder.toString())
                .split(" ");
        return execute(args);
    }

    int execute(String... args) {
        Console console = new Console(new PrintWriter(new BufferedWriter(out)), new PrintWriter(err));
        return Commands.execute(
                new Launch(app, PANEL, backends, console, status -> {
                    atExit.run();
                    exits.add(status);
                }),
                args);
    }

    String inViewer() {
        return TextPicture.of(host.session().first().snapshot().get().glass(), PANEL.geometry());
    }

    String onBoard() {
        return TextPicture.of(module.glass(), PANEL.geometry());
    }
}
