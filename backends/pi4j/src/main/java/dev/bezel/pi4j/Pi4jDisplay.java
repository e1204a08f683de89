package dev.bezel.pi4j;

import com.pi4j.context.Context;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BusAssembler;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.input.Keys;
import dev.bezel.pi4j.board.Board;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Optional;

/**
 * A module, its backlight and its controls on your own Pi4J {@link Context}. One thread uses it at a time.
 *
 * <pre>{@code
 * try (Pi4jDisplay lcd = Pi4jDisplay.open(pi4j, WiringFile.read(Path.of("lcd.properties")));
 *         UiLoop loop = new UiLoop(new Thermostat(), lcd)) {
 *     lcd.sendKeysTo(loop.keys());
 *     loop.run();
 * }
 * }</pre>
 */
public final class Pi4jDisplay implements Display {
    private final Board board;
    private final Bus bus;
    private final Display display;

    private Pi4jDisplay(Board board, Wiring wiring) {
        Panel panel = wiring.panel();
        this.board = board;
        this.bus = new BusAssembler(panel, wiring.bus(), Optional.of(wiring), Optional.empty(), Optional.empty())
                .bus(Optional.of(board), TimeSource.system());
        this.display = panel.open(bus);
    }

    /**
     * Claims everything that the wiring names. The module starts with the first flush.
     *
     * @throws BusException if something cannot be claimed or does not answer; nothing is then kept
     */
    public static Pi4jDisplay open(Context pi4j, Wiring wiring) {
        return new Pi4jDisplay(Board.open(pi4j, wiring), wiring);
    }

    /** Starts reading the wiring's buttons, encoder and keypad, on a thread that ends with {@link #close}. */
    public void sendKeysTo(Keys keys) {
        board.sendKeysTo(keys);
    }

    /** Returns the bus, for sending a chip's own instructions instead of flushing pictures. */
    public Bus bus() {
        return bus;
    }

    @Override
    public Geometry geometry() {
        return display.geometry();
    }

    @Override
    public void flush(Bitmap picture) {
        display.flush(picture);
    }

    @Override
    public void light(Backlight backlight) {
        display.light(backlight);
        board.light(backlight);
    }

    @Override
    public void contrast(int percent) {
        display.contrast(percent);
    }

    @Override
    public void sleep(boolean asleep) {
        display.sleep(asleep);
    }

    @Override
    public Optional<Duration> repair() {
        return display.repair();
    }

    /** Gives everything back to the context, which stays open. The picture stays on the glass. */
    @Override
    public void close() {
        board.close();
    }
}
