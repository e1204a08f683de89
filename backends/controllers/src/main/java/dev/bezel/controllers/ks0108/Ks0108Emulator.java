package dev.bezel.controllers.ks0108;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import java.util.Arrays;
import java.util.Random;

/** A KS0108 as Samsung's data sheet and Winstar's NT7108 sheet describe it, with a 250 kHz clock. */
final class Ks0108Emulator implements EmulatedChip {
    static final BusLimits LIMITS = new BusLimits(1000, 450, 450, 140, 10, 200, 10, 320, 1000);

    /** Three clock cycles, the longest that the sheet gives. */
    private static final long BUSY_NANOS = 12_000;

    private final ChipMonitor monitor;
    private final byte[][] ram = new byte[8][64];
    private int page;
    private int column;
    private int startLine;
    private int outputLatch;
    private boolean on;
    private boolean inReset;
    /** Whether the column has stepped past 63 since it was set. This model goes to 0, but clones differ. */
    private boolean overran;

    Ks0108Emulator(ChipMonitor monitor) {
        this.monitor = monitor;
        Random noise = monitor.noise();
        scrambleRam(noise);
        scrambleRegisters(noise);
        on = false;
    }

    @Override
    public void joinMidRun() {
        page = 0;
        column = 0;
        overran = false;
    }

    @Override
    public void scrambleRam(Random noise) {
        Arrays.stream(ram).forEach(noise::nextBytes);
    }

    @Override
    public void scrambleRegisters(Random noise) {
        on = noise.nextBoolean();
        page = noise.nextInt(8);
        column = noise.nextInt(64);
        startLine = noise.nextInt(64);
        outputLatch = noise.nextInt(256);
    }

    @Override
    public void write(boolean rs, int lines) {
        monitor.requireReady();
        if (rs) {
            writeData(lines);
        } else {
            execute(lines);
        }
        monitor.busyFor(BUSY_NANOS, Rule.BUSY, rs ? "a data write" : "an instruction");
    }

    @Override
    public int answer(boolean rs) {
        return rs ? outputLatch : (monitor.isBusy() ? 0x80 : 0) | (on ? 0 : 0x20) | (inReset ? 0x10 : 0);
    }

    /**
     * A read returns the byte that the previous read fetched, so a host needs a dummy read after setting an address.
     */
    @Override
    public void endRead(boolean rs) {
        monitor.decoded(rs, answer(rs), () -> rs ? "read data" : "read status");
        if (rs) {
            monitor.requireReady();
            outputLatch = ram[page][column] & 0xFF;
            stepColumn();
            monitor.busyFor(BUSY_NANOS, Rule.BUSY, "a data read");
        }
    }

    @Override
    public void reset(boolean held) {
        inReset = held;
        on = false;
        startLine = 0;
    }

    @Override
    public void paint(Canvas glass) {
        for (int y = 0; on && y < 64; y++) {
            int row = (y + startLine) % 64;
            for (int x = 0; x < 64; x++) {
                if ((ram[row / 8][x] >> (row % 8) & 1) != 0) {
                    glass.dot(64 * monitor.chip() + x, y, Ink.SET);
                }
            }
        }
    }

    private void execute(int code) {
        if ((code & 0b1111_1110) == 0b0011_1110) {
            on = (code & 1) != 0;
            monitor.decoded(false, code, () -> on ? "display on" : "display off");
        } else if ((code & 0b1100_0000) == 0b0100_0000) {
            column = code & 0b11_1111;
            overran = false;
            monitor.decoded(false, code, () -> "set column " + column);
        } else if ((code & 0b1111_1000) == 0b1011_1000) {
            page = code & 0b111;
            monitor.decoded(false, code, () -> "set page " + page);
        } else if ((code & 0b1100_0000) == 0b1100_0000) {
            startLine = code & 0b11_1111;
            monitor.decoded(false, code, () -> "set start line " + startLine);
        } else {
            monitor.decoded(false, code, () -> "unknown");
            monitor.broke(Rule.UNKNOWN_INSTRUCTION, "a KS0108 has no instruction " + ChipMonitor.hex(code));
        }
    }

    private void writeData(int value) {
        if (overran) {
            monitor.broke(Rule.UNDEFINED_ADDRESS, "data was written after column 63 without setting the column");
            overran = false;
        }
        monitor.decoded(true, value, () -> "write page " + page + ", column " + column);
        ram[page][column] = (byte) value;
        stepColumn();
    }

    private void stepColumn() {
        column = (column + 1) % 64;
        overran |= column == 0;
    }
}
