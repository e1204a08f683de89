package dev.bezel.controllers.ks0108;

import dev.bezel.controllers.plan.ByteLanes;

/** Finds a vertical scroll from the frames alone, by trying all 64 start lines. */
final class StartLineSearch {
    private StartLineSearch() {}

    /** Returns the start line that leaves the fewest bytes, runs and pages to write. The current one wins a tie. */
    static int best(Ks0108Shadow known, long[] wanted) {
        int best = known.startLine();
        if (known.isBlank()) {
            return best; // Nothing can scroll, and the designer's own alignment with the pages is worth keeping.
        }
        int fewest = words(known, wanted, best, Integer.MAX_VALUE);
        for (int line = 0; line < Ks0108.SIDE && fewest > 1; line++) {
            int words = 1 + words(known, wanted, line, fewest);
            if (words < fewest) {
                fewest = words;
                best = line;
            }
        }
        return best;
    }

    /** Counts all eight pages at once, and gives up at {@code limit}. */
    private static int words(Ks0108Shadow known, long[] wanted, int line, int limit) {
        int words = 0;
        long before = 0;
        long touched = 0;
        for (int x = 0; x < Ks0108.SIDE && words < limit; x++) {
            long pages = ByteLanes.nonZero(Long.rotateLeft(wanted[x], line) ^ known.dots(x));
            words += Long.bitCount(pages) + Long.bitCount(pages & ~before);
            before = pages;
            touched |= pages;
        }
        return words + Long.bitCount(touched);
    }
}
