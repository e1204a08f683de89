package dev.bezel.controllers;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.settings.Settings;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** An app's loop showing a picture on an emulated module, on virtual time, with wires that can misbehave. */
final class RunningModule {
    final VirtualTime time = new VirtualTime();
    final State<Bitmap> picture;
    final Emulator emulator;
    final UiLoop loop;
    /** Stands between the bus and the module. */
    Pins wires;
    /** The nanoseconds that each slice of repair took. */
    final List<Long> slices = new ArrayList<>();

    EmulatedExpander expander;
    Value<Health> health;
    Ui ui;

    RunningModule(Panel panel, BusKind kind) {
        emulator = panel.emulate(kind, time);
        wires = emulator;
        picture = State.of(new Bitmap(panel.geometry().size()));
        Pins through = (pin, high) -> wires.set(pin, high);
        Expander board =
                kind.isExpander() ? Expander.usual(kind, panel.port(kind).pins()) : null;
        expander = board == null ? null : new EmulatedExpander(board, through, time);
        Display display = panel.open(board == null ? panel.bus(kind, through, time) : panel.bus(board, expander, time));
        App app = ui -> {
            health = ui.health();
            this.ui = ui;
            return Widgets.drawing(picture, (canvas, dots) -> canvas.blit(dots, 0, 0, Ink.SET));
        };
        loop = new UiLoop(app, timed(display), time, Settings.inMemory());
        loop.runFor(Duration.ZERO);
    }

    void show(Bitmap frame) {
        picture.set(frame);
        loop.runFor(Duration.ZERO);
    }

    private Display timed(Display display) {
        return new Display() {
            @Override
            public Geometry geometry() {
                return display.geometry();
            }

            @Override
            public void flush(Bitmap frame) {
                display.flush(frame);
            }

            @Override
            public void sleep(boolean asleep) {
                display.sleep(asleep);
            }

            @Override
            public void interruptRepairWhen(BooleanSupplier urgent) {
                display.interruptRepairWhen(urgent);
            }

            @Override
            public Optional<Duration> repair() {
                long start = time.nanos();
                Optional<Duration> spacing = display.repair();
                slices.add(time.nanos() - start);
                return spacing;
            }
        };
    }
}
