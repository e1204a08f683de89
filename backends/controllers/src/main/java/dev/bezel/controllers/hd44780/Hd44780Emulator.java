package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.silicon.BusLimits;
import dev.bezel.controllers.silicon.EmulatedChip;
import dev.bezel.controllers.silicon.Probe;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * An HD44780 as Hitachi's data sheet describes it, with the slowest oscillator (190 kHz) and supply (2.7 V) that the
 * sheet allows. Its power-on reset is taken to have failed, as it does when the supply rises slowly, so RAM is noise
 * and the host must initialize it by instruction.
 */
final class Hd44780Emulator implements EmulatedChip {
    /** The strictest figure of the HD44780U's, the ST7066's and the ST7066U's tables in each column. */
    static final BusLimits LIMITS = new BusLimits(1200, 450, 0, 60, 20, 195, 10, 360, 0);

    private static final long POWER_ON_NANOS = 40_000_000;
    private static final long[] FIRST_FUNCTION_SETS_NANOS = {4_100_000, 100_000};
    private static final long CLEAR_NANOS = 2_180_000;
    private static final long INSTRUCTION_NANOS = 56_000;
    private static final long DATA_NANOS = 62_000;
    private static final int NO_NIBBLE = -1;

    private final Probe probe;
    private final Hd44780Core core;
    private final Hd44780Glass glass;
    private boolean fourBits;
    private int functionSets;
    /** The high nibble of a byte that is half transferred, with its R/W in bit 9 and its RS in bit 8. */
    private int pending = NO_NIBBLE;

    Hd44780Emulator(List<Hd44780.Cell> cells, CharacterRom rom, Probe probe) {
        this.probe = probe;
        this.core = new Hd44780Core(probe);
        this.glass = new Hd44780Glass(cells, rom, core);
        probe.busyFor(POWER_ON_NANOS, Rule.POWER_ON, "power-on");
    }

    @Override
    public void write(boolean rs, int lines) {
        probe.requireReady();
        int value = assemble(false, rs, lines);
        if (value == NO_NIBBLE) {
            return;
        }
        if (rs) {
            core.writeData(value);
            probe.busyFor(DATA_NANOS, Rule.BUSY, "a data write");
        } else {
            execute(value);
        }
    }

    @Override
    public int answer(boolean rs) {
        int value = rs ? core.dataRegister() : (probe.isBusy() ? 0x80 : 0) | core.addressCounter();
        return pending == NO_NIBBLE ? value : (value << 4) & 0xF0;
    }

    @Override
    public void endRead(boolean rs) {
        if (rs) {
            probe.requireReady();
        }
        int value = assemble(true, rs, answer(rs));
        if (value != NO_NIBBLE && rs) {
            core.readData();
            probe.busyFor(DATA_NANOS, Rule.BUSY, "a data read");
        } else if (value != NO_NIBBLE) {
            probe.decoded(false, value, () -> "read busy flag and address");
        }
    }

    @Override
    public void paint(Canvas canvas) {
        glass.paint(canvas, probe.now());
    }

    @Override
    public List<Bitmap> customGlyphs() {
        return IntStream.range(0, 8).mapToObj(glass::customGlyph).toList();
    }

    @Override
    public void scrambleRam(Random random) {
        core.scrambleRam(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        core.scrambleRegisters(random);
        fourBits = random.nextBoolean();
        pending = fourBits && random.nextBoolean() ? random.nextInt(32) << 4 : NO_NIBBLE;
    }

    /** Returns the byte that this strobe completes, or {@link #NO_NIBBLE} if it was only the high half. */
    private int assemble(boolean reading, boolean rs, int lines) {
        if (!fourBits) {
            return lines;
        }
        int kind = (reading ? 0x200 : 0) | (rs ? 0x100 : 0);
        if (pending == NO_NIBBLE) {
            pending = kind | (lines & 0xF0);
            return NO_NIBBLE;
        }
        if ((pending & 0x300) != kind) {
            probe.broke(Rule.NIBBLE_PAIR, "RS or R/W changed between the halves of a byte");
        }
        int value = (pending & 0xF0) | (lines >> 4);
        pending = NO_NIBBLE;
        return value;
    }

    private void execute(int instruction) {
        core.execute(instruction);
        boolean functionSet = instruction >> 5 == 1;
        if (functionSet) {
            fourBits = (instruction & 0x10) == 0;
        }
        if (functionSet && !fourBits && functionSets < FIRST_FUNCTION_SETS_NANOS.length) {
            probe.busyFor(FIRST_FUNCTION_SETS_NANOS[functionSets++], Rule.POWER_ON, "a function set of the start-up");
        } else if (instruction > 0 && instruction < 4) {
            probe.busyFor(CLEAR_NANOS, Rule.BUSY, instruction == 1 ? "Clear" : "Home");
        } else {
            probe.busyFor(INSTRUCTION_NANOS, Rule.BUSY, "an instruction");
        }
    }
}
