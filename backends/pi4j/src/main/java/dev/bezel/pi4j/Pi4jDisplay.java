package dev.bezel.pi4j;

import com.pi4j.context.Context;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BusAssembler;
import dev.bezel.controllers.internal.backend.HardwareDisplay;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.input.Keys;
import dev.bezel.pi4j.board.Board;
import dev.bezel.time.TimeSource;
import java.util.Optional;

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
    private final Board board;
    private final Bus bus;

    private Pi4jDisplay(Board board, Panel panel, Bus bus) {
        super(new HardwareDisplay(panel.open(bus), board));
        this.board = board;
        this.bus = bus;
    }

    /**
     * Claims everything that the wiring names. The module starts with the first flush.
     *
     * @throws BusException if something cannot be claimed or does not answer; nothing is then kept
     */
    public static Pi4jDisplay open(Context pi4j, Wiring wiring) {
        Board board = Board.open(pi4j, wiring);
        Bus bus = new BusAssembler(
                        wiring.panel(), wiring.bus(), Optional.of(wiring), Optional.empty(), Optional.empty())
                .bus(Optional.of(board), TimeSource.system());
        return new Pi4jDisplay(board, wiring.panel(), bus);
    }

    /** Starts reading the wiring's buttons, encoders and keypad, on a thread that ends with {@link #close}. */
    public void sendKeysTo(Keys keys) {
        board.sendKeysTo(keys);
    }

    /** Returns the bus, for sending a chip's own instructions instead of flushing pictures. */
    public Bus bus() {
        return bus;
    }

    /**
     * Turns the beeper and the LEDs off, and gives everything back to the context, which stays open. The picture stays
     * on the glass.
     */
    @Override
    public void close() {
        board.close();
    }
}
