package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.stream.IntStream;

/** The dots that an emulated chip drives, on a glass of 5x8 cells. */
final class Hd44780Glass {
    /** The data sheet gives 409.6 ms at 250 kHz. This is that time at the emulated 190 kHz. */
    private static final long BLINK_NANOS = 409_600_000L * 250 / 190;

    private static final int FULL_ROW = 0x1F;

    private final List<Cell> cells;

    private final Hd44780Core core;

    Hd44780Glass(List<Cell> cells, Hd44780Core core) {
        this.cells = cells;

        this.core = core;
    }

    List<Bitmap> customGlyphs() {
        return IntStream.range(0, 8).mapToObj(this::customGlyph).toList();
    }

    private Bitmap customGlyph(int slot) {
        Bitmap glyph = new Bitmap(CharacterRom.CELL);
        for (int dot = 0; dot < 5 * 8; dot++) {
            glyph.set(dot % 5, dot / 5, (core.cgram(slot * 8 + dot / 5) << (dot % 5) & 0x10) != 0);
        }
        return glyph;
    }

    void paint(Canvas canvas, CharacterRom rom, long nanos) {
        if (!core.displayOn()) {
            return;
        }
        boolean blinkDark = nanos / BLINK_NANOS % 2 == 1;
        for (Cell cell : cells) {
            for (int y = 0; y < 8; y++) {
                int dots = dots(rom, cell.address() / 0x40 * 8 + y, cell.address() % 0x40, blinkDark);
                for (int x = 0; x < 5; x++) {
                    if ((dots << x & 0x10) != 0) {
                        canvas.dot(5 * cell.column() + x, 8 * cell.row() + y, Ink.SET);
                    }
                }
            }
        }
    }

    /**
     * Returns the five dots that one of the chip's 16 row outputs (common lines) shows in one character. In one-line
     * mode the chip drives only the first 8 outputs, or 11 with the tall font. On a glass with two lines, the tall
     * font's last rows then appear at the top of the second line.
     */
    private int dots(CharacterRom rom, int common, int character, boolean blinkDark) {
        int rows = core.tallFont() ? 11 : 8;
        int line = common / rows;
        if (line > 0 && !core.twoLines()) {
            return 0;
        }
        int row = common % rows;
        int address = line * 0x40 + (character + core.shift()) % (core.twoLines() ? 40 : 80);
        if ((blinkDark && core.blinkAt(address)) || (row == rows - 1 && core.underlineAt(address))) {
            return FULL_ROW;
        }
        int code = core.ddram(address);
        if (code >= 0x10) {
            return rom.row(code, row);
        }
        return core.cgram((core.tallFont() ? code & 0b110 : code & 0b111) * 8 + row) & FULL_ROW;
    }
}
