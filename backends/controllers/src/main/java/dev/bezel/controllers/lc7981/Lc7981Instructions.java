package dev.bezel.controllers.lc7981;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.Operands;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.transport.BusyPolling;

/**
 * Every instruction of an LC7981, with its wait. On a bus that can read, it polls the busy flag instead. One thread
 * uses it at a time.
 *
 * <p>An instruction is a register's number, written with RS high, and then a value with RS low. The number is left
 * out while that register is still selected.
 */
public final class Lc7981Instructions {
    static final int START_LOW = 0x08;
    static final int START_HIGH = 0x09;
    static final int CURSOR_LOW = 0x0A;
    static final int CURSOR_HIGH = 0x0B;
    static final int WRITE = 0x0C;
    static final int NO_REGISTER = -1;

    private static final int READ = 0x0D;
    private static final int CLEAR_BIT = 0x0E;
    private static final int SET_BIT = 0x0F;
    private static final int DISPLAY_ON = 0x20;
    private static final int MASTER = 0x10;

    private final Bus bus;
    private final Timing timing;
    private int selected = NO_REGISTER;

    /** What a byte of RAM means, and in the character modes how the cursor's cell is marked. */
    public enum Mode {
        /** A byte is dots, the leftmost in bit 0. */
        GRAPHICS(0x02),
        /** A byte is a character code, and there is no cursor. */
        CHARACTERS(0x00),
        /** Characters, and a steady line at the cursor. */
        CHARACTERS_WITH_CURSOR(0x04),
        /** Characters, of which the one at the cursor blinks. */
        CHARACTERS_WITH_BLINKING_CELL(0x08),
        /** Characters, and a blinking line at the cursor. */
        CHARACTERS_WITH_BLINKING_CURSOR(0x0C);

        private final int bits;

        Mode(int bits) {
            this.bits = bits;
        }
    }

    /** Talks to the module on {@code bus}, with its panel's timing. */
    public Lc7981Instructions(Bus bus, Timing timing) {
        this.bus = BusyPolling.ifPossible(bus, true);
        this.timing = timing;
    }

    /** Waits for the supply and pulses reset, which turns the display off. */
    public void reset() {
        selected = NO_REGISTER;
        PowerOnReset.reset(bus, timing);
    }

    /** Sets the mode, as the master chip and with the built-in character ROM, as on every module with one chip. */
    public void setMode(boolean displayOn, Mode mode) {
        set(0x00, (displayOn ? DISPLAY_ON : 0) | MASTER | mode.bits);
    }

    /** Sets the dots across for each byte, 6 to 8, and the height of a character cell, 1 to 16. */
    public void setPitch(int horizontal, int vertical) {
        int across = Operands.inRange("The horizontal pitch", horizontal, 6, 8);
        set(0x01, (Operands.inRange("The vertical pitch", vertical, 1, 16) - 1) << 4 | (across - 1));
    }

    /** Sets the bytes to a row, an even number. An HD61830 stops at 128. */
    public void setBytesPerRow(int bytes) {
        if (Operands.inRange("The bytes to a row", bytes, 2, 256) % 2 != 0) {
            throw new IllegalArgumentException("The bytes to a row must be even, not " + bytes);
        }
        set(0x02, bytes - 1);
    }

    /** Sets the duty, which must be the number of rows on the glass. */
    public void setRows(int rows) {
        set(0x03, Operands.inRange("The number of rows", rows, 1, 256) - 1);
    }

    /** Sets the line of a character cell, from 1 at the top, in which the cursor shows. */
    public void setCursorLine(int line) {
        set(0x04, Operands.inRange("The cursor's line", line, 1, 16) - 1);
    }

    /** Sets the address that shows at the top left. */
    public void setStartAddress(int address) {
        setAddress(START_LOW, START_HIGH, address);
    }

    /** Sets the address of the next read or write. The low byte goes first, since it can carry into the high one. */
    public void setCursorAddress(int address) {
        setAddress(CURSOR_LOW, CURSOR_HIGH, address);
    }

    /** Writes a byte at the cursor, which steps on. */
    public void writeData(int value) {
        set(WRITE, Operands.inRange("A byte", value, 0, 0xFF));
    }

    /** Sets or clears one bit, 0 to 7, of the byte at the cursor, which steps on. */
    public void writeBit(int bit, boolean set) {
        set(set ? SET_BIT : CLEAR_BIT, Operands.inRange("A bit's number", bit, 0, 7));
    }

    /** Reads {@code count} bytes from an address on, after the dummy read that the chip's output register needs. */
    public byte[] readData(int address, int count) {
        byte[] bytes = new byte[Operands.inRange("The number of bytes", count, 0, 0x10000)];
        setCursorAddress(address);
        send(Plan.RS | READ);
        bus.read(0, false, timing.nanos(Wait.DATA));
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) bus.read(0, false, timing.nanos(Wait.DATA));
        }
        return bytes;
    }

    /** Reads the busy flag at once, without waiting. */
    public boolean readBusy() {
        return (bus.read(0, true, 0) & 0x80) != 0;
    }

    /** Returns once the chip has carried everything out. */
    public void finish() {
        bus.settle(0);
    }

    /** Makes the next instruction select its register, whichever was selected last. */
    void forgetSelection() {
        selected = NO_REGISTER;
    }

    void send(int word) {
        if (Plan.rs(word)) {
            selected = NO_REGISTER;
            bus.write(1, true, word & 0xFF, timing.nanos(Wait.INSTRUCTION));
            selected = word & 0xFF;
        } else {
            bus.write(1, false, word, timing.nanos(selected >= CLEAR_BIT ? Wait.BIT : Wait.DATA));
        }
    }

    private void setAddress(int lowRegister, int highRegister, int address) {
        Operands.inRange("An address", address, 0, 0xFFFF);
        set(lowRegister, address & 0xFF);
        set(highRegister, address >> Byte.SIZE);
    }

    private void set(int register, int value) {
        if (selected != register) {
            send(Plan.RS | register);
        }
        send(value);
    }
}
