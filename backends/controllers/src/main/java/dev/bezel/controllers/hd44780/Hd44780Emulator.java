package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.NibbleAssembler;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.Random;

/**
 * An HD44780 as Hitachi's data sheet describes it, with the slowest oscillator (190 kHz) and supply (2.7 V) that the
 * sheet allows. Its power-on reset is taken to have failed, as it does when the supply rises slowly, so RAM is noise
 * and the host must initialize it by instruction.
 */
final class Hd44780Emulator implements EmulatedChip {
    /** For each time, the strictest value in the data sheets of the HD44780U, the ST7066 and the ST7066U. */
    static final BusLimits LIMITS = new BusLimits(1200, 450, 0, 60, 20, 195, 10, 360, 0);

    private static final long POWER_ON_NANOS = 40_000_000;
    private static final long[] FIRST_FUNCTION_SETS_NANOS = {4_100_000, 100_000};
    private static final long CLEAR_NANOS = 2_180_000;
    private static final long INSTRUCTION_NANOS = 56_000;
    private static final long DATA_NANOS = 62_000;

    private final ChipMonitor monitor;
    private final Hd44780Core core;
    private final Hd44780Glass glass;
    private final CharacterRom rom;
    private final NibbleAssembler nibbles;
    private final Hd44780Reads reads;

    private int functionSets;

    Hd44780Emulator(List<Cell> cells, CharacterRom rom, ChipMonitor monitor) {
        this.monitor = monitor;
        this.core = new Hd44780Core(monitor);
        this.glass = new Hd44780Glass(cells, core);
        this.rom = rom;
        this.nibbles = new NibbleAssembler(monitor);
        this.reads = new Hd44780Reads(core, nibbles, monitor);
        monitor.busyFor(POWER_ON_NANOS, Rule.POWER_ON, "power-on");
    }

    @Override
    public void write(boolean rs, int lines) {
        monitor.requireReady();
        int value = nibbles.assemble(false, rs, lines);
        if (value == NibbleAssembler.INCOMPLETE) {
            return;
        }
        if (rs) {
            core.writeData(value);
            monitor.busyFor(DATA_NANOS, Rule.BUSY, "a data write");
        } else {
            execute(value);
        }
    }

    @Override
    public int answer(boolean rs) {
        return reads.answer(rs);
    }

    @Override
    public void endRead(boolean rs) {
        reads.end(rs, DATA_NANOS);
    }

    @Override
    public void paint(Canvas canvas) {
        glass.paint(canvas, rom, monitor.now());
    }

    @Override
    public List<Bitmap> customGlyphs() {
        return glass.customGlyphs();
    }

    @Override
    public void scrambleRam(Random random) {
        core.scrambleRam(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        core.scrambleRegisters(random);
        nibbles.scramble(random);
    }

    private void execute(int instruction) {
        core.execute(instruction);
        boolean functionSet = instruction >> 5 == 1;
        if (functionSet) {
            nibbles.setFourBits((instruction & 0x10) == 0);
        }
        if (functionSet && !nibbles.isFourBits() && functionSets < FIRST_FUNCTION_SETS_NANOS.length) {
            monitor.busyFor(FIRST_FUNCTION_SETS_NANOS[functionSets++], Rule.POWER_ON, "a function set of the start-up");
        } else if (instruction > 0 && instruction < 4) {
            monitor.busyFor(CLEAR_NANOS, Rule.BUSY, instruction == 1 ? "Clear" : "Home");
        } else {
            monitor.busyFor(INSTRUCTION_NANOS, Rule.BUSY, "an instruction");
        }
    }
}
