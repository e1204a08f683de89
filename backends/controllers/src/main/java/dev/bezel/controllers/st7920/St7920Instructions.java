package dev.bezel.controllers.st7920;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.transport.BusyPolling;
import java.util.function.BooleanSupplier;

/** Sends words to an ST7920, whose instructions come in a basic and an extended set. */
final class St7920Instructions {
    // The basic set.
    static final int CLEAR = 0x01;
    static final int HOME = 0x02;
    static final int WRITE_TO_THE_RIGHT = 0x06;
    static final int DISPLAY_OFF = 0x08;
    static final int DISPLAY_ON = 0x0C;

    // The extended set.
    static final int SCROLL_OFF = 0x02;
    static final int SCROLL_ON = 0x03;
    static final int SCROLL_ADDRESS = 0x40;

    /**
     * Sets an address. In the basic set that is a text address. In the extended set it is a graphic address and is sent
     * twice: first with the row, and then with the word in that row.
     */
    static final int ADDRESS = 0x80;

    private static final int EXTENDED = 0x04;
    private static final int GRAPHICS = 0x02;

    private final Bus bus;
    private final Timing timing;

    St7920Instructions(Bus bus, Timing timing) {
        this.bus = BusyPolling.ifPossible(bus, false);
        this.timing = timing;
    }

    void reset() {
        PowerOnReset.reset(bus, timing);
    }

    /**
     * Gets the chip back in step with the host, whatever state it is in. It restores the bus width and the nibble
     * phase, and leaves the chip in the basic instruction set. With {@code graphicsOn}, a healthy chip keeps showing
     * its graphics.
     *
     * <p>On a 4-bit bus it sends the nibbles 3, 6, 3, 3, 3. A chip that is in step reads 0x36, which keeps graphics on,
     * and then more function sets. In a chip that is half a byte out of step, the first 3 completes the pending byte,
     * 0x63 only sets an address, and 0x33 follows. Either way the chip is then in 8-bit mode, from which the real bus
     * width is set.
     */
    void synchronize(boolean graphicsOn) {
        int graphics = graphicsOn ? GRAPHICS : 0;
        int wide = 0x30 | graphics;
        int wait = timing.nanos(Wait.FIRST_SYNC);
        boolean narrow = bus.dataLines() < Byte.SIZE;
        bus.settle(0);
        for (int value : narrow ? new int[] {0x30, 0x60, 0x30, 0x30, 0x30, 0x20} : new int[] {wide, wide, wide}) {
            bus.strobeOnce(1, value, wait);
        }
        send(width() | graphics);
    }

    /**
     * Switches to the basic set. The graphics bit stays set, because the data sheet allows a function set to change
     * only one bit at a time.
     */
    void useBasicSet() {
        send(width() | GRAPHICS);
    }

    void useExtendedSet() {
        send(width() | EXTENDED | GRAPHICS);
    }

    /** Goes from the basic set to the extended one with graphics off. */
    void hideGraphics() {
        send(width() | EXTENDED);
        send(width() | EXTENDED);
    }

    void send(int word) {
        Wait wait = Plan.rs(word) ? Wait.DATA : word == CLEAR ? Wait.CLEAR : Wait.INSTRUCTION;
        bus.write(1, Plan.rs(word), word & 0xFF, timing.nanos(wait));
    }

    /** Sends pairs of bytes, each an address or 16 dots, until they end or {@code urgent} holds. */
    void send(Plan plan, BooleanSupplier urgent) {
        for (int i = 0; i < plan.size() && !urgent.getAsBoolean(); i += 2) {
            send(plan.word(i));
            send(plan.word(i + 1));
        }
        finish();
    }

    void finish() {
        bus.settle(0);
    }

    private int width() {
        return bus.dataLines() < Byte.SIZE ? 0x20 : 0x30;
    }
}
