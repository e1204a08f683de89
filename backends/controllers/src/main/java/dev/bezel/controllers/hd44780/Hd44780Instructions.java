package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.Operands;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.transport.BusyPolling;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Every instruction of one HD44780, with its wait. On a bus that can read, it polls the busy flag instead. One thread
 * uses it at a time.
 */
public final class Hd44780Instructions {
    static final int CLEAR = 0x01;
    static final int HOME = 0x02;
    static final int SHIFT_LEFT = 0x18;
    static final int SHIFT_RIGHT = 0x1C;
    static final int CGRAM_ADDRESS = 0x40;
    static final int DDRAM_ADDRESS = 0x80;
    static final int DATA = Plan.RS;

    private static final int FUNCTION_SET = 0x20;
    private static final int EIGHT_BITS = 0x10;

    private final Bus bus;
    private final Timing timing;
    private final int chip;

    /** Which way the cursor or the picture moves. */
    public enum Direction {
        /** Toward lower addresses. */
        LEFT,
        /** Toward higher addresses. */
        RIGHT
    }

    /** The number of lines and the height of their glyphs. */
    public enum Lines {
        /** One line of 80 addresses. */
        ONE_5X8(0x00),
        /** One line of taller glyphs. */
        ONE_5X10(0x04),
        /** Two lines of 40 addresses, which modules with four rows use too. */
        TWO_5X8(0x08);

        private final int bits;

        Lines(int bits) {
            this.bits = bits;
        }
    }

    /** How the cell at the address counter is marked. */
    public enum Cursor {
        /** Not at all. */
        NONE(0x00),
        /** It alternates with a full cell. */
        BLINKING_BLOCK(0x01),
        /** Its eighth row is on. */
        UNDERLINE(0x02),
        /** With the underline and the blinking block. */
        BOTH(0x03);

        private final int bits;

        Cursor(int bits) {
            this.bits = bits;
        }
    }

    /** The busy flag and the address counter. */
    public record Status(boolean busy, int address) {}

    /** Talks to a module's only or first chip. */
    public Hd44780Instructions(Bus bus, Timing timing) {
        this(bus, timing, 0);
    }

    /** Talks to one chip of a module; chip 1 is the lower half of a 40x4. */
    public Hd44780Instructions(Bus bus, Timing timing, int chip) {
        this.bus = BusyPolling.ifPossible(bus, false);
        this.timing = timing;
        this.chip = chip;
    }

    /**
     * Runs the data sheet's "initializing by instruction", which works from either bus width and from the middle of a
     * byte. It leaves the display on and clear, with no cursor, writing to the right.
     */
    public void initialize(Lines lines) {
        initializeDark(lines);
        displayControl(true, Cursor.NONE);
    }

    /** Runs just the data sheet's flow chart for initializing, which leaves the display off. */
    void initializeDark(Lines lines) {
        awaitPower();
        for (Wait wait : List.of(Wait.FIRST_SYNC, Wait.SECOND_SYNC, Wait.INSTRUCTION)) {
            bus.strobeOnce(1 << chip, FUNCTION_SET | EIGHT_BITS, timing.nanos(wait));
        }
        setWidthAndLines(lines);
        displayControl(false, Cursor.NONE);
        clear();
        entryMode(Direction.RIGHT, false);
    }

    /**
     * Gets the chip back in step with the host, whatever state it is in. It restores the bus width and the nibble
     * phase, which is whether the chip expects the first or the second half of a byte. It also sets the lines and the
     * entry mode as {@link #initialize} does, but does not clear. If the chip was healthy and the display was not
     * shifted, no dot changes.
     *
     * <p>The data sheet's start-up sends the nibble 3 three times. A healthy chip on a 4-bit bus would take the first
     * two as the function set 0x33, which turns its second line off. So this method sends the nibbles 3, 8, 3, 3, 3. A
     * chip that is in step reads 0x38, which keeps two lines, and then three more function sets. In a chip that is half
     * a byte out of step, the first 3 completes the pending byte, 0x83 only sets an address, and 0x33 follows. Either
     * way the chip is then in 8-bit mode, from which the real bus width is set.
     */
    public void resynchronize(Lines lines) {
        regainStep(lines, () -> false);
        entryMode(Direction.RIGHT, false);
        home();
    }

    /**
     * Does the part of {@link #resynchronize} that restores the bus width, the nibble phase and the lines. Once {@code
     * urgent} holds, it cuts the first wait down to that of the slowest instruction. A healthy chip needs no more.
     */
    void regainStep(Lines lines, BooleanSupplier urgent) {
        int eightBits = FUNCTION_SET | EIGHT_BITS | lines.bits;
        bus.settle(0);
        int wait = timing.nanos(Wait.FIRST_SYNC);
        int firstPart = Math.min(wait, timing.nanos(Wait.CLEAR));
        bus.strobeOnce(1 << chip, eightBits, firstPart);
        bus.settle(0);
        bus.settle(urgent.getAsBoolean() ? 0 : wait - firstPart);
        if (bus.dataLines() < Byte.SIZE) {
            bus.strobeOnce(1 << chip, DDRAM_ADDRESS, timing.nanos(Wait.SECOND_SYNC));
            bus.strobeOnce(1 << chip, eightBits, timing.nanos(Wait.SECOND_SYNC));
        }
        bus.strobeOnce(1 << chip, eightBits, timing.nanos(Wait.SECOND_SYNC));
        bus.strobeOnce(1 << chip, eightBits, timing.nanos(Wait.INSTRUCTION));
        setWidthAndLines(lines);
    }

    /** Fills DDRAM with spaces, does what {@link #home} does, and makes the cursor move right again. */
    public void clear() {
        send(CLEAR);
    }

    /** Sets the address counter to 0 and undoes the display's shift. */
    public void home() {
        send(HOME);
    }

    /** Sets where the cursor goes after each byte, and whether the picture moves instead so that it seems to stay. */
    public void entryMode(Direction cursor, boolean shiftDisplay) {
        send(0x04 | (cursor == Direction.RIGHT ? 0x02 : 0) | (shiftDisplay ? 0x01 : 0));
    }

    /** Shows or hides the picture, which stays in RAM, and sets the cursor's look. */
    public void displayControl(boolean on, Cursor cursor) {
        send(0x08 | (on ? 0x04 : 0) | cursor.bits);
    }

    /** Steps the address counter without writing. */
    public void moveCursor(Direction direction) {
        send(direction == Direction.LEFT ? 0x10 : 0x14);
    }

    /** Moves the picture of all lines by one cell. Each line is a ring. */
    public void shiftDisplay(Direction direction) {
        send(direction == Direction.LEFT ? SHIFT_LEFT : SHIFT_RIGHT);
    }

    /** Sets the lines, and the bus's own width. Hitachi allows a change only during {@link #initialize}. */
    public void functionSet(Lines lines) {
        send(FUNCTION_SET | (bus.dataLines() == Byte.SIZE ? EIGHT_BITS : 0) | lines.bits);
    }

    /** Sends later data to CGRAM, from address {@code 8 * slot + row}. */
    public void setCgramAddress(int address) {
        send(CGRAM_ADDRESS | Operands.inRange("A CGRAM address", address, 0, 0x3F));
    }

    /** Sends later data to DDRAM: 00 to 4F with one line, 00 to 27 and 40 to 67 with two. */
    public void setDdramAddress(int address) {
        send(DDRAM_ADDRESS | Operands.inRange("A DDRAM address", address, 0, 0x67));
    }

    /** Writes a character code, or a row of a glyph with its leftmost dot in bit 4. */
    public void writeData(int value) {
        send(DATA | Operands.inRange("A byte", value, 0, 0xFF));
    }

    /** Reads RAM at the address counter. An address must have been set since the last write. */
    public int readData() {
        return bus.read(chip, true, timing.nanos(Wait.DATA));
    }

    /** Reads the busy flag and the address counter at once, without waiting. */
    public Status readStatus() {
        int status = bus.read(chip, false, 0);
        return new Status((status & 0x80) != 0, status & 0x7F);
    }

    /** Returns once the chip has carried everything out. */
    public void finish() {
        bus.settle(0);
    }

    void send(int word) {
        Wait wait = Plan.rs(word) ? Wait.DATA : word == CLEAR || word == HOME ? Wait.CLEAR : Wait.INSTRUCTION;
        bus.write(1 << chip, Plan.rs(word), word & 0xFF, timing.nanos(wait));
    }

    /** Gives one strobe, whatever the width of the bus, and then an instruction's time. */
    void strobeOnce(int value) {
        bus.settle(0);
        bus.strobeOnce(1 << chip, value, timing.nanos(Wait.INSTRUCTION));
    }

    void awaitPower() {
        bus.settle(timing.nanos(Wait.POWER_ON));
    }

    boolean hasEightLines() {
        return bus.dataLines() == Byte.SIZE;
    }

    /** Sets the bus width and the lines. The chip must be in 8-bit mode. */
    private void setWidthAndLines(Lines lines) {
        if (bus.dataLines() < Byte.SIZE) {
            bus.strobeOnce(1 << chip, FUNCTION_SET, timing.nanos(Wait.INSTRUCTION));
        }
        functionSet(lines);
    }
}
