package dev.bezel.controllers.st7920;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.transport.BusyPolling;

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

    /** Of text in the basic set. In the extended one it is sent twice, for the row and the word of graphics. */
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
     * Regains the bus width and the nibble phase from any state, and ends in the basic set. With {@code graphicsOn}, a
     * healthy chip keeps showing them.
     *
     * <p>On four lines it sends 3, 6, 3, 3, 3. In phase that is 36 and more function sets. Out of phase, the first 3
     * ends the half-sent byte, 63 sets an address, and 33 follows. Each way ends in 8-bit mode.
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

    /** Keeps the bit for graphics as it is, since the sheet allows one bit to change at a time. */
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

    void send(Plan plan) {
        for (int i = 0; i < plan.size(); i++) {
            send(plan.word(i));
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
