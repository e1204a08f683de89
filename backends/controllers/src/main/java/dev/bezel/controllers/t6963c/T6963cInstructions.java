package dev.bezel.controllers.t6963c;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.transport.BusyPolling;

/**
 * Sends words to a T6963C. A command has RS high and comes after its arguments. On a bus that can read, the status is
 * polled before each word, as the data sheet asks.
 */
final class T6963cInstructions {
    static final int POINTER = Plan.RS | 0x24;
    static final int GRAPHIC_HOME = Plan.RS | 0x42;
    static final int GRAPHIC_AREA = Plan.RS | 0x43;
    static final int OR_MODE = Plan.RS | 0x80;
    static final int DISPLAY_OFF = Plan.RS | 0x90;
    static final int GRAPHICS_ONLY = Plan.RS | 0x98;
    static final int AUTO_WRITE = Plan.RS | 0xB0;
    static final int AUTO_END = Plan.RS | 0xB2;
    static final int WRITE_AND_STEP = Plan.RS | 0xC0;

    private static final int READY = 0b0011;
    private static final int READY_IN_AUTO_WRITE = 0b1000;

    private final Bus bus;
    private final Timing timing;
    private int readyBits = READY;

    T6963cInstructions(Bus bus, Timing timing) {
        this.bus = BusyPolling.ifPossible(bus, true, status -> (status & readyBits) != readyBits);
        this.timing = timing;
    }

    /**
     * Reverses the order of a byte's dots. A picture has the leftmost dot in bit 0, and the chip has it in the highest
     * bit that it uses.
     */
    static int mirrored(int bits, int dotsPerByte) {
        return Integer.reverse(bits) >>> (Integer.SIZE - dotsPerByte);
    }

    void reset() {
        PowerOnReset.reset(bus, timing);
    }

    void send(int word) {
        bus.write(1, Plan.rs(word), word & 0xFF, timing.nanos(Plan.rs(word) ? Wait.INSTRUCTION : Wait.DATA));
        if (Plan.rs(word)) {
            readyBits = word == AUTO_WRITE ? READY_IN_AUTO_WRITE : READY;
        }
    }

    void send(int command, int argument) {
        send(argument & 0xFF);
        send(argument >> Byte.SIZE);
        send(command);
    }

    void finish() {
        bus.settle(0);
    }
}
