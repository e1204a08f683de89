package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.text.CharacterRom;
import java.util.Random;
import java.util.stream.Stream;

/**
 * An emulated ST7920's RAM and the picture that it shows, which is the text layer XOR the graphic layer. The fonts are
 * stand-ins: the HD44780's ROM A00 at twice its height for half-width characters, and a box for each Chinese character.
 * No cursor is drawn.
 */
final class St7920Glass {
    /** Each has two bytes to an address, the left one first. */
    final byte[] text = new byte[2 * 64];

    final byte[] glyphs = new byte[2 * 64];
    final byte[] graphics = new byte[2 * 16 * 64];

    boolean on;
    boolean graphicsOn;
    boolean standby;
    int scroll;

    /** Net shifts of the text to the left, in words. */
    int shift;

    int reversedLines;

    private final Size size;

    St7920Glass(Size size) {
        this.size = size;
    }

    void reset() {
        on = false;
        graphicsOn = false;
        standby = false;
        scroll = 0;
        shift = 0;
        reversedLines = 0;
    }

    void scrambleRam(Random random) {
        Stream.of(text, glyphs, graphics).forEach(random::nextBytes);
    }

    /**
     * The chip drives only 32 rows. A glass with 64 rows shows a picture twice as wide, cut in two, with its right half
     * below its left half.
     */
    void paint(Canvas canvas) {
        for (int y = 0; on && !standby && y < size.height(); y++) {
            int row = (y % 32 + scroll) % 64;
            for (int left = 0; left < size.width(); left += 16) {
                int word = (y / 32 * size.width() + left) / 16;
                int dots = textDots(row, word)
                        ^ (graphicsOn ? wordAt(graphics, 16 * row + word) : 0)
                        ^ -(reversedLines >> (row / 16) & 1);
                for (int x = 0; x < 16; x++) {
                    if ((dots << x & 0x8000) != 0) {
                        canvas.dot(left + x, y, Ink.SET);
                    }
                }
            }
        }
    }

    private int textDots(int row, int word) {
        int code = wordAt(text, row / 16 * 16 + ((word + shift) & 0x0F));
        int line = row % 16;
        if (code < 8) {
            return wordAt(glyphs, code / 2 * 16 + line);
        }
        if (code >= 0xA100) {
            return line == 1 || line == 14 ? 0x7FFE : line == 0 || line == 15 ? 0 : 0x4002;
        }
        return CharacterRom.A00.row(code >> 8 & 0x7F, line / 2) << 10
                | CharacterRom.A00.row(code & 0x7F, line / 2) << 2;
    }

    private static int wordAt(byte[] ram, int address) {
        return (ram[2 * address] & 0xFF) << 8 | (ram[2 * address + 1] & 0xFF);
    }
}
