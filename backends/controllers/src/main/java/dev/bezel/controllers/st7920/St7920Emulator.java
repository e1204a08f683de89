package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.Nibbles;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import java.util.Random;

/** An ST7920's bus and busy flag as Sitronix's data sheet describes them, with its slowest oscillator and supply. */
final class St7920Emulator implements EmulatedChip {
    static final BusLimits PARALLEL = new BusLimits(1800, 160, 0, 10, 20, 40, 20, 260, 10_000);
    static final SerialLimits SERIAL = new SerialLimits(
            600,
            300,
            new SerialLimits.Window(40, 40),
            new SerialLimits.Window(0, 0),
            new SerialLimits.Window(60, 60),
            10_000);

    private static final long POWER_ON_NANOS = 40_000_000;
    private static final long CLEAR_NANOS = 1_840_000;
    private static final long INSTRUCTION_NANOS = 83_000;

    private final ChipMonitor probe;
    private final boolean serial;
    private final Nibbles nibbles;
    private final St7920Core core;
    private final St7920Glass glass;

    St7920Emulator(Size size, boolean serial, ChipMonitor probe) {
        this.probe = probe;
        this.serial = serial;
        this.nibbles = new Nibbles(probe);
        this.glass = new St7920Glass(size);
        this.core = new St7920Core(glass, probe);
        scrambleRam(probe.noise());
        probe.busyFor(POWER_ON_NANOS, Rule.POWER_ON, "power-on");
    }

    @Override
    public void write(boolean rs, int lines) {
        probe.requireReady();
        int value = serial ? lines : nibbles.assemble(false, rs, lines);
        if (value == Nibbles.INCOMPLETE) {
            return;
        }
        boolean clears = !rs && core.isClear(value);
        if (rs) {
            core.writeData(value);
        } else {
            core.execute(value);
        }
        if (!rs && value >> 5 == 1) {
            nibbles.setFourBits((value & 0x10) == 0);
        }
        probe.busyFor(
                clears ? CLEAR_NANOS : INSTRUCTION_NANOS,
                Rule.BUSY,
                clears ? "Clear" : rs ? "a data write" : "an instruction");
    }

    @Override
    public int answer(boolean rs) {
        return nibbles.answer(rs ? core.dataRegister() : (probe.isBusy() ? 0x80 : 0) | core.addressCounter());
    }

    @Override
    public void endRead(boolean rs) {
        int value = nibbles.assemble(true, rs, answer(rs));
        if (value != Nibbles.INCOMPLETE) {
            probe.decoded(rs, value, () -> rs ? "read data" : "read busy flag and address");
        }
        if (value != Nibbles.INCOMPLETE && rs) {
            probe.requireReady();
            core.readData();
            probe.busyFor(INSTRUCTION_NANOS, Rule.BUSY, "a data read");
        }
    }

    @Override
    public void reset(boolean held) {
        nibbles.setFourBits(false);
        core.reset();
    }

    @Override
    public void scrambleRam(Random random) {
        glass.scrambleRam(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        nibbles.scramble(random);
        core.scramble(random);
    }

    @Override
    public void paint(Canvas canvas) {
        glass.paint(canvas);
    }
}
