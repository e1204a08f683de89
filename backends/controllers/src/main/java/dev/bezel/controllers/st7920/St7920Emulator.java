package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.NibbleAssembler;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import java.util.Random;

/** An ST7920's bus and busy flag as Sitronix's data sheet describes them, with its slowest oscillator and supply. */
final class St7920Emulator implements EmulatedChip {
    static final BusLimits PARALLEL = new BusLimits(1800, 160, 0, 10, 20, 40, 20, 260, 10_000);
    static final SerialLimits SERIAL = new SerialLimits(
            600,
            300,
            new SerialLimits.SetupAndHold(40, 40),
            new SerialLimits.SetupAndHold(0, 0),
            new SerialLimits.SetupAndHold(60, 60),
            10_000);

    private static final long POWER_ON_NANOS = 40_000_000;
    private static final long CLEAR_NANOS = 1_840_000;
    private static final long INSTRUCTION_NANOS = 83_000;

    private final ChipMonitor monitor;
    private final boolean serial;
    private final NibbleAssembler nibbles;
    private final St7920Core core;
    private final St7920Glass glass;

    St7920Emulator(Size size, boolean serial, ChipMonitor monitor) {
        this.monitor = monitor;
        this.serial = serial;
        this.nibbles = new NibbleAssembler(monitor);
        this.glass = new St7920Glass(size);
        this.core = new St7920Core(glass, monitor);
        scrambleRam(monitor.noise());
        monitor.busyFor(POWER_ON_NANOS, Rule.POWER_ON, "power-on");
    }

    @Override
    public void write(boolean rs, int lines) {
        monitor.requireReady();
        int value = serial ? lines : nibbles.assemble(false, rs, lines);
        if (value == NibbleAssembler.INCOMPLETE) {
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
        monitor.busyFor(
                clears ? CLEAR_NANOS : INSTRUCTION_NANOS,
                Rule.BUSY,
                clears ? "Clear" : rs ? "a data write" : "an instruction");
    }

    @Override
    public int answer(boolean rs) {
        return nibbles.answer(rs ? core.dataRegister() : (monitor.isBusy() ? 0x80 : 0) | core.addressCounter());
    }

    @Override
    public void endRead(boolean rs) {
        int value = nibbles.assemble(true, rs, answer(rs));
        if (value != NibbleAssembler.INCOMPLETE) {
            monitor.decoded(rs, value, () -> rs ? "read data" : "read busy flag and address");
        }
        if (value != NibbleAssembler.INCOMPLETE && rs) {
            monitor.requireReady();
            core.readData();
            monitor.busyFor(INSTRUCTION_NANOS, Rule.BUSY, "a data read");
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
