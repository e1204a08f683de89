package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.NibbleAssembler;
import dev.bezel.text.CharacterRom;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A WS0010 as Winstar's data sheet describes it. It is an HD44780 with four fonts, a graphic mode, a DC-DC converter
 * that powers the OLED, and its own sequence for getting back in step on a 4-bit bus. Only Clear makes it busy, because
 * the sheet gives no other execution time. Fonts 1 and 2 are drawn as font 0.
 */
final class Ws0010Emulator implements EmulatedChip {
    static final BusLimits LIMITS = new BusLimits(500, 250, 0, 20, 0, 40, 20, 180, 0);

    private static final long POWER_ON_NANOS = 500_000_000;
    private static final long CLEAR_NANOS = 6_200_000;
    private static final int SYNC_STROBES = 5;

    private final ChipMonitor monitor;
    private final Hd44780Core core;
    private final Hd44780Glass glass;
    private final NibbleAssembler nibbles;
    private final Hd44780Reads reads;
    private final byte[][] graphicRam = new byte[2][0x80];
    private int column;
    private int page;
    private int font;
    private boolean graphics;
    private boolean powered;

    /** How many strobes in a row had RS and the upper four lines low. */
    private int zeros;

    Ws0010Emulator(List<Cell> cells, ChipMonitor monitor) {
        this.monitor = monitor;
        this.core = new Hd44780Core(monitor);
        this.glass = new Hd44780Glass(cells, core);
        this.nibbles = new NibbleAssembler(monitor);
        this.reads = new Hd44780Reads(core, nibbles, monitor);
        Arrays.stream(graphicRam).forEach(monitor.noise()::nextBytes);
        core.decrement();
        monitor.busyFor(POWER_ON_NANOS, Rule.POWER_ON, "power-on");
    }

    @Override
    public void write(boolean rs, int lines) {
        monitor.requireReady();
        boolean afterSync = zeros >= SYNC_STROBES && !nibbles.isFourBits();
        zeros = !rs && lines >> 4 == 0 ? zeros + 1 : 0;
        if (afterSync && !rs && lines >> 4 == 2) { // The sheet has the other four lines as "don't care" here.
            nibbles.setFourBits(true);
            monitor.decoded(false, lines, () -> "function set: 4-bit");
            return;
        }
        int value = nibbles.assemble(false, rs, lines);
        if (value != NibbleAssembler.INCOMPLETE && rs) {
            writeData(value);
        } else if (value != NibbleAssembler.INCOMPLETE) {
            execute(value);
        }
        if (zeros >= SYNC_STROBES) {
            nibbles.setFourBits(false);
        }
    }

    @Override
    public int answer(boolean rs) {
        return reads.answer(rs);
    }

    @Override
    public void endRead(boolean rs) {
        reads.end(rs, 0);
    }

    @Override
    public void paint(Canvas canvas) {
        if (powered && !graphics) {
            glass.paint(canvas, font == 3 ? CharacterRom.ST7066_0B : CharacterRom.ST7066_0A, monitor.now());
        }
        for (int dot = 0; powered && graphics && core.displayOn() && dot < 100 * 16; dot++) {
            if ((graphicRam[dot / 800][dot % 100] >> (dot / 100 % 8) & 1) != 0) {
                canvas.dot(dot % 100, dot / 100, Ink.SET);
            }
        }
    }

    @Override
    public List<Bitmap> customGlyphs() {
        return glass.customGlyphs();
    }

    @Override
    public void scrambleRam(Random random) {
        core.scrambleRam(random);
        Arrays.stream(graphicRam).forEach(random::nextBytes);
    }

    @Override
    public void scrambleRegisters(Random random) {
        core.scrambleRegisters(random);
        nibbles.scramble(random);
        font = random.nextInt(4);
        graphics = random.nextBoolean();
        powered = random.nextBoolean();
    }

    private void writeData(int value) {
        if (graphics) {
            monitor.decoded(true, value, () -> "write page " + page + ", column " + column);
            graphicRam[page][column] = (byte) value;
            column = (column + 1) & 0x7F;
        } else {
            core.writeData(value);
        }
    }

    private void execute(int code) {
        if ((code & 0xF3) == 0x13) {
            graphics = (code & 0x08) != 0;
            powered = (code & 0x04) != 0;
            monitor.decoded(
                    false,
                    code,
                    () -> (graphics ? "graphic" : "character") + " mode, power " + (powered ? "on" : "off"));
        } else if (graphics && code >= 0x40) {
            column = code >= 0x80 ? code & 0x7F : column;
            page = code >= 0x80 ? page : code & 1;
            monitor.decoded(false, code, () -> "set page " + page + ", column " + column);
        } else {
            executeCommon(code);
        }
    }

    private void executeCommon(int code) {
        if (code == 0x03 || (code >> 4 == 1 && (code & 0x03) != 0)) {
            monitor.broke(
                    Rule.UNKNOWN_INSTRUCTION, "the low bits of " + ChipMonitor.hex(code) + " must be 0 on a WS0010");
        }
        core.execute(code);
        if (code >> 5 == 1) {
            boolean wasFourBits = nibbles.isFourBits();
            nibbles.setFourBits((code & 0x10) == 0);
            font = code & 0x03;
            if (wasFourBits && nibbles.isFourBits() && font % 2 == 1) {
                monitor.broke(Rule.REGISTER_VALUE, "font " + font + " is forbidden on a 4-bit bus");
            }
        } else if (code == 0x01) {
            monitor.busyFor(CLEAR_NANOS, Rule.BUSY, "Clear");
        }
    }
}
