package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.ExternalRam;
import java.util.Arrays;
import java.util.Random;

/**
 * An LC7981 as Winstar's sheet describes it. That sheet has no execution times and no widths for E, so those are the
 * HD61830's.
 */
final class Lc7981Emulator implements EmulatedChip {
    static final BusLimits LIMITS = new BusLimits(1000, 450, 450, 90, 10, 220, 20, 140, 0);

    private static final long REGISTER_NANOS = 4_000;
    private static final long RAM_NANOS = 6_000;
    private static final long BIT_NANOS = 36_000;

    private final ChipMonitor monitor;
    private final Size glass;
    private final ExternalRam ram;
    /** Registers 0 to 9, which shape the picture. */
    private final int[] registers = new int[10];

    private int instruction;
    private int cursor;
    private int outputRegister;
    /** Whether the cursor's low byte was written after its high one, against the sheet's rule. */
    private boolean highByteOwed;

    Lc7981Emulator(Size glass, int ramBytes, ChipMonitor monitor) {
        this.monitor = monitor;
        this.glass = glass;
        this.ram = new ExternalRam(ramBytes);
        Random noise = monitor.noise();
        scrambleRam(noise);
        scrambleRegisters(noise);
        reset(false);
    }

    /** Most drivers keep the picture at address 0, and say so only at start-up. */
    @Override
    public void joinMidRun() {
        ram.clear();
        registers[8] = 0;
        registers[9] = 0;
        instruction = 0xC;
        cursor = 0;
    }

    @Override
    public void scrambleRam(Random noise) {
        ram.scramble(noise);
    }

    @Override
    public void scrambleRegisters(Random noise) {
        Arrays.setAll(registers, register -> noise.nextInt(256));
        instruction = noise.nextInt(16);
        cursor = noise.nextInt(0x10000);
        outputRegister = noise.nextInt(256);
    }

    @Override
    public void write(boolean rs, int lines) {
        monitor.requireReady();
        if (rs) {
            instruction = lines & 0x0F;
            monitor.decoded(true, lines, () -> "select register " + ChipMonitor.hex(instruction));
            return;
        }
        monitor.decoded(false, lines, () -> describe(lines));
        switch (instruction) {
            case 0x0, 0x1, 0x2, 0x3, 0x4, 0x8, 0x9 -> setRegister(lines);
            case 0xA, 0xB -> setCursor(lines);
            case 0xC -> store(lines, RAM_NANOS);
            case 0xE -> store(ram.read(cursor) & ~(1 << (lines & 7)), BIT_NANOS);
            case 0xF -> store(ram.read(cursor) | 1 << (lines & 7), BIT_NANOS);
            default ->
                monitor.broke(Rule.UNKNOWN_INSTRUCTION, "register " + ChipMonitor.hex(instruction) + " takes no data");
        }
    }

    @Override
    public int answer(boolean rs) {
        if (rs) {
            return monitor.isBusy() ? 0x80 : 0;
        }
        return outputRegister;
    }

    /**
     * A read returns the byte that the previous read fetched, so a host needs a dummy read after setting an address.
     */
    @Override
    public void endRead(boolean rs) {
        monitor.decoded(rs, answer(rs), () -> rs ? "read busy flag" : "read data");
        if (rs) {
            return;
        }
        monitor.requireReady();
        if (instruction == 0xD) {
            outputRegister = ram.read(cursor);
            stepCursor(RAM_NANOS);
        } else {
            monitor.broke(
                    Rule.INVALID_READ,
                    "data was read with register " + ChipMonitor.hex(instruction) + " selected, not 0D");
        }
    }

    /** A reset turns the display off, and selects slave mode and six dots to a byte. */
    @Override
    public void reset(boolean held) {
        registers[0] &= ~0b11_0000;
        registers[1] = (registers[1] & 0xF0) | 5;
    }

    @Override
    public void paint(Canvas canvas) {
        new Lc7981Glass(registers, ram, cursor, monitor.now()).paint(canvas);
    }

    private void setRegister(int value) {
        registers[instruction] = value;
        if (instruction == 1 && (value & 7) < 5) {
            monitor.broke(Rule.REGISTER_VALUE, "the horizontal pitch must be 6, 7 or 8, not " + ((value & 7) + 1));
        } else if (instruction == 2 && value % 2 == 0) {
            monitor.broke(Rule.REGISTER_VALUE, "the bytes to a row must be even, not " + (value + 1));
        } else if (instruction == 3 && value != glass.height() - 1) {
            monitor.broke(
                    Rule.DUTY,
                    "the duty register is " + ChipMonitor.hex(value) + ", but a glass of " + glass.height()
                            + " rows needs " + ChipMonitor.hex(glass.height() - 1));
        }
        monitor.busyFor(REGISTER_NANOS, Rule.BUSY, "a register write");
    }

    /**
     * Sets one byte of the cursor address. The register is a counter, so a write to the low byte that takes bit 7 from
     * 1 to 0 also adds one to the high byte.
     */
    private void setCursor(int value) {
        highByteOwed = instruction == 0xA;
        if (highByteOwed) {
            int carry = (cursor & ~value & 0x80) << 1;
            cursor = ((cursor + carry) & 0xFF00) | value;
        } else {
            cursor = (value << 8) | (cursor & 0xFF);
        }
        monitor.busyFor(REGISTER_NANOS, Rule.BUSY, "a register write");
    }

    private void store(int value, long nanos) {
        ram.write(cursor, value);
        stepCursor(nanos);
    }

    private void stepCursor(long nanos) {
        if (highByteOwed) {
            monitor.broke(Rule.UNDEFINED_ADDRESS, "the cursor's low byte was set without its high byte after it");
            highByteOwed = false;
        }
        cursor = (cursor + 1) & 0xFFFF;
        monitor.busyFor(nanos, Rule.BUSY, nanos == BIT_NANOS ? "a bit set or clear" : "a RAM access");
    }

    private String describe(int value) {
        String at = ExternalRam.hex(cursor);
        return switch (instruction) {
            case 0x0 ->
                "set mode: display " + ((value & 0x20) != 0 ? "on" : "off")
                        + ((value & 0x02) != 0 ? ", graphics" : ", characters");
            case 0x1 -> "set pitch " + ((value & 7) + 1) + "x" + ((value >> 4) + 1);
            case 0x2 -> "set " + (value + 1) + " bytes to a row";
            case 0x3 -> "set duty 1/" + (value + 1);
            case 0x4 -> "set cursor line " + ((value & 0xF) + 1);
            case 0x8, 0x9 -> "set start address, " + (instruction == 0x8 ? "low" : "high");
            case 0xA, 0xB -> "set cursor address, " + (instruction == 0xA ? "low" : "high");
            case 0xC -> "write " + at;
            case 0xE, 0xF -> (instruction == 0xE ? "clear" : "set") + " bit " + (value & 7) + " of " + at;
            default -> "unknown";
        };
    }
}
