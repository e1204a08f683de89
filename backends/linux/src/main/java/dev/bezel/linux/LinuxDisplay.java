package dev.bezel.linux;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.board.BoardDisplay;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.input.Keys;
import dev.bezel.linux.board.LinuxHost;

/**
 * A module, its backlight, controls, beeper and LEDs on any Linux board. One thread uses it at a time.
 *
 * <pre>{@code
 * try (LinuxDisplay lcd = LinuxDisplay.open(WiringFile.read(Path.of("lcd.properties")));
 *         UiLoop loop = new UiLoop(new Thermostat(), lcd)) {
 *     lcd.sendKeysTo(loop.keys());
 *     loop.run();
 * }
 * }</pre>
 */
public final class LinuxDisplay extends ForwardingDisplay {
    private final BoardDisplay opened;

    private LinuxDisplay(BoardDisplay opened) {
        super(opened.display());
        this.opened = opened;
    }

    /**
     * Claims everything that the wiring names. The module starts with the first flush.
     *
     * @throws dev.bezel.controllers.bus.BusException if something cannot be claimed or does not answer; nothing is then
     * kept
     */
    public static LinuxDisplay open(Wiring wiring) {
        return new LinuxDisplay(BoardDisplay.open(LinuxHost::here, wiring));
    }

    /** Starts reading the wiring's buttons, encoders and keypad, on a thread that ends with {@link #close}. */
    public void sendKeysTo(Keys keys) {
        opened.board().sendKeysTo(keys);
    }

    /** Returns the bus, for sending a chip's own instructions instead of flushing pictures. */
    public Bus bus() {
        return opened.bus();
    }

    /** Turns the beeper and the LEDs off, and gives everything back to the kernel. The picture stays on the glass. */
    @Override
    public void close() {
        opened.board().close();
    }
}
