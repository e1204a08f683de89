package dev.bezel.controllers.ssd1322;

import dev.bezel.canvas.Bitmap;

/** A picture of 256x64 dots as the chip addresses it: in rows, each of 64 columns that are four dots wide. */
final class GlassRows {
    static final int DOTS_PER_COLUMN = 4;
    static final int COLUMNS = 64;
    static final int ROWS = 64;

    private static final int COLUMNS_PER_WORD = Long.SIZE / DOTS_PER_COLUMN;
    private static final int WORDS = COLUMNS / COLUMNS_PER_WORD;
    private static final long FIRST_DOTS = 0x1111_1111_1111_1111L;

    /** By row and word, with the leftmost dot in bit 0. */
    private final long[][] rows = new long[ROWS][WORDS];

    void read(Bitmap picture) {
        for (int y = 0; y < ROWS; y++) {
            for (int word = 0; word < WORDS; word++) {
                rows[y][word] = picture.dots(word * Long.SIZE, y, Long.SIZE);
            }
        }
    }

    /** Returns the four dots of a column, with the leftmost in bit 0. */
    int dots(int column, int y) {
        return (int) (rows[y][column / COLUMNS_PER_WORD] >>> (column % COLUMNS_PER_WORD * DOTS_PER_COLUMN)) & 0xF;
    }

    /**
     * Returns one bit for each column in which row {@code y} differs from a row of another picture. Every column
     * differs from a row that is outside that picture.
     */
    long differences(int y, GlassRows other, int otherY) {
        if (otherY < 0 || otherY >= ROWS) {
            return -1L;
        }
        long columns = 0;
        for (int word = 0; word < WORDS; word++) {
            columns |= nonZeroNibbles(rows[y][word] ^ other.rows[otherY][word]) << (word * COLUMNS_PER_WORD);
        }
        return columns;
    }

    /** Returns 16 bits, with bit {@code n} set if nibble {@code n} is not zero. Each step closes half of the gaps. */
    private static long nonZeroNibbles(long nibbles) {
        long bits = (nibbles | nibbles >>> 1 | nibbles >>> 2 | nibbles >>> 3) & FIRST_DOTS;
        bits = (bits | bits >>> 3) & 0x0303_0303_0303_0303L;
        bits = (bits | bits >>> 6) & 0x000F_000F_000F_000FL;
        bits = (bits | bits >>> 12) & 0x0000_00FF_0000_00FFL;
        return (bits | bits >>> 24) & 0xFFFF;
    }
}
