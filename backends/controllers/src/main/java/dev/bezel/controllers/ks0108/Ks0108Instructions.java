package dev.bezel.controllers.ks0108;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.Operands;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.transport.BusyPolling;

/**
 * Every instruction of a module's KS0108s, with its wait. On a bus that can read, it polls the busy flag instead. One
 * thread uses it at a time.
 *
 * <p>Instructions go to the chips last {@linkplain #select selected}, at first the leftmost.
 */
public final class Ks0108Instructions {
    static final int COLUMN = 0x40;
    static final int PAGE = 0xB8;
    static final int START_LINE = 0xC0;
    static final int DATA = Plan.RS;

    private final Bus bus;
    private final Timing timing;
    private int selected = 1;

    /** What a chip says of itself. */
    public record Status(boolean busy, boolean displayOn, boolean inReset) {}

    /** Talks to the module on {@code bus}, with its panel's timing. */
    public Ks0108Instructions(Bus bus, Timing timing) {
        this.bus = BusyPolling.ifPossible(bus, false);
        this.timing = timing;
    }

    /** Chooses the chips, numbered from the left, that later instructions go to. A read needs exactly one. */
    public void select(int... chips) {
        selected = 0;
        for (int chip : chips) {
            selected |= 1 << Operands.inRange("A chip's number", chip, 0, 7);
        }
    }

    /** Waits for the supply and pulses reset, which turns every chip's display off and zeroes its start line. */
    public void reset() {
        PowerOnReset.reset(bus, timing);
    }

    /** Shows or hides the picture, which stays in RAM. */
    public void display(boolean on) {
        send(selected, on ? 0x3F : 0x3E);
    }

    /** Sets the column, which the data sheet calls Y. It steps up after each byte, and is undefined after 63. */
    public void setColumn(int column) {
        send(selected, COLUMN | Operands.inRange("A column", column, 0, Ks0108Ram.SIDE - 1));
    }

    /** Sets the band of eight rows, which the data sheet calls X. It never steps. */
    public void setPage(int page) {
        send(selected, PAGE | Operands.inRange("A page", page, 0, Ks0108Ram.PAGES - 1));
    }

    /** Sets which row of RAM shows at the top. The rows above it follow at the bottom. */
    public void setStartLine(int row) {
        send(selected, START_LINE | Operands.inRange("A start line", row, 0, Ks0108Ram.SIDE - 1));
    }

    /** Writes eight dots of a column, the top one in bit 0. */
    public void writeData(int value) {
        send(selected, DATA | Operands.inRange("A byte", value, 0, 0xFF));
    }

    /** Reads {@code count} bytes of a page from a column on, after the dummy read that the chip's latch needs. */
    public byte[] readData(int page, int column, int count) {
        setPage(page);
        setColumn(column);
        byte[] bytes = new byte[Operands.inRange("The number of bytes", count, 0, Ks0108Ram.SIDE - column)];
        bus.read(onlyChip(), true, timing.nanos(Wait.DATA));
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) bus.read(onlyChip(), true, timing.nanos(Wait.DATA));
        }
        return bytes;
    }

    /** Reads the status at once, without waiting. */
    public Status readStatus() {
        int status = bus.read(onlyChip(), false, 0);
        return new Status((status & 0x80) != 0, (status & 0x20) == 0, (status & 0x10) != 0);
    }

    /** Returns once the chips have carried everything out. */
    public void finish() {
        bus.settle(0);
    }

    void send(int chips, int word) {
        bus.write(chips, Plan.rs(word), word & 0xFF, timing.nanos(Plan.rs(word) ? Wait.DATA : Wait.INSTRUCTION));
    }

    private int onlyChip() {
        if (Integer.bitCount(selected) != 1) {
            throw new IllegalStateException("Select exactly one chip to read from");
        }
        return Integer.numberOfTrailingZeros(selected);
    }
}
