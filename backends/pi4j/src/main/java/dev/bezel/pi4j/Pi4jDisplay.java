package dev.bezel.pi4j;

import com.pi4j.context.Context;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.board.BoardDisplay;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.input.Keys;
import dev.bezel.pi4j.board.Limits;
import dev.bezel.pi4j.board.Pi4jHost;

/**
 * A module, its backlight, controls, beeper and LEDs on your own Pi4J {@link Context}. One thread uses it at a time.
 *
 * <pre>{@code
 * try (Pi4jDisplay lcd = Pi4jDisplay.open(pi4j, WiringFile.read(Path.of("lcd.properties")));
 *         UiLoop loop = new UiLoop(new Thermostat(), lcd)) {
 *     lcd.sendKeysTo(loop.keys());
 *     loop.run();
 * }
 * }</pre>
 */
public final class Pi4jDisplay extends ForwardingDisplay {
    private final BoardDisplay opened;

    private Pi4jDisplay(BoardDisplay opened) {
        super(opened.display());
        this.opened = opened;
    }

    /**
     * Claims everything that the wiring names. The module starts with the first flush.
     *
     * @throws BusException if something cannot be claimed or does not answer; nothing is then kept
     */
    public static Pi4jDisplay open(Context pi4j, Wiring wiring) {
        return new Pi4jDisplay(BoardDisplay.open(() -> Pi4jHost.in(pi4j, Limits.here(), wiring), wiring));
    }

    /** Starts reading the wiring's buttons, encoders and keypad, on a thread that ends with {@link #close}. */
    public void sendKeysTo(Keys keys) {
        opened.board().sendKeysTo(keys);
    }

    /** Returns the bus, for sending a chip's own instructions instead of flushing pictures. */
    public Bus bus() {
        return opened.bus();
    }

    /**
     * Turns the beeper and the LEDs off, and gives everything back to the context, which stays open. The picture stays
     * on the glass.
     */
    @Override
    public void close() {
        opened.board().close();
    }
}
