package dev.bezel.controllers.internal.driver.plan;

import dev.bezel.canvas.Bitmap;

/**
 * Reads a picture by columns, as chips with paged RAM store it: one {@code long} for each column, with the top dot in
 * bit 0.
 */
public final class DotColumns {
    private DotColumns() {}

    /** Fills the 64 {@code columns} from {@code left} on. What lies outside the picture is blank. */
    public static void read(Bitmap picture, int left, long[] columns) {
        int width = Math.min(Long.SIZE, picture.width() - left);
        for (int y = 0; y < Long.SIZE; y++) {
            columns[y] = y < picture.height() ? picture.dots(left, y, width) : 0;
        }
        transpose(columns);
    }

    /** Turns 64 rows of bits into 64 columns, by swapping the off-diagonal halves of ever smaller squares. */
    private static void transpose(long[] square) {
        long lowHalves = 0xFFFF_FFFFL;
        for (int half = Long.SIZE / 2; half > 0; half /= 2, lowHalves ^= lowHalves << half) {
            for (int row = 0; row < Long.SIZE; row = (row + half + 1) & ~half) {
                long swapped = ((square[row] >>> half) ^ square[row + half]) & lowHalves;
                square[row] ^= swapped << half;
                square[row + half] ^= swapped;
            }
        }
    }
}
