package dev.bezel.controllers.internal.driver.plan;

/**
 * Detects a vertical scroll by comparing the new frame with RAM at each of the 64 start lines, so widgets need not
 * report that they scrolled. Columns are as in {@link DotColumns}.
 */
public final class StartLineSearch {
    private StartLineSearch() {}

    /**
     * Returns the start line that leaves the fewest bytes, runs and pages to write. The current one wins a tie.
     *
     * @param visible the rows that the glass has, as the bits of a column
     */
    public static int best(long[] ram, int current, long[] wanted, long visible) {
        if (isBlank(ram)) {
            return current; // Nothing can scroll. Staying also keeps the app's rows lined up with the pages.
        }
        int best = current;
        int fewest = words(ram, wanted, visible, best, Integer.MAX_VALUE);
        for (int line = 0; line < Long.SIZE && fewest > 1; line++) {
            int words = 1 + words(ram, wanted, visible, line, fewest);
            if (words < fewest) {
                fewest = words;
                best = line;
            }
        }
        return best;
    }

    /** Estimates the words to send at a start line, for all eight pages at once. It stops at {@code limit}. */
    private static int words(long[] ram, long[] wanted, long visible, int line, int limit) {
        long shown = Long.rotateLeft(visible, line);
        int words = 0;
        long before = 0;
        long touched = 0;
        for (int x = 0; x < ram.length && words < limit; x++) {
            long pages = ByteLanes.nonZero((Long.rotateLeft(wanted[x], line) ^ ram[x]) & shown);
            words += Long.bitCount(pages) + Long.bitCount(pages & ~before);
            before = pages;
            touched |= pages;
        }
        return words + Long.bitCount(touched);
    }

    private static boolean isBlank(long[] ram) {
        long any = 0;
        for (long dots : ram) {
            any |= dots;
        }
        return any == 0;
    }
}
