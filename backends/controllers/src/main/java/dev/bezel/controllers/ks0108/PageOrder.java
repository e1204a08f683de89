package dev.bezel.controllers.ks0108;

/**
 * Orders the changed pages of a chip, and the runs in them, to save address instructions.
 *
 * <p>Each page costs a page instruction, and each run of changed columns costs a column instruction. There are two
 * exceptions. The page that the chip is already on is free if it comes first. And the column address survives a change
 * of page, so a run is free if it starts where the previous one ended.
 *
 * <p>The search is dynamic programming over sets of pages. For each set it keeps the most instructions that any order
 * of those pages saves, and every column at which such an order can end. Orders that save less can be dropped, because
 * ending at a better column would win back one instruction at most.
 *
 * <p>Sets of columns are the bits of a {@code long}.
 */
final class PageOrder {
    private static final int SETS = 1 << Ks0108Ram.PAGES;

    private final int[] saved = new int[SETS];
    private final long[] exits = new long[SETS];

    private final int[] pages = new int[Ks0108Ram.PAGES];
    private final long[] firstRuns = new long[Ks0108Ram.PAGES];
    private final long[] lastRuns = new long[Ks0108Ram.PAGES];
    private int currentPage;

    /** Orders the pages that have {@code changed} columns, and returns how many there are. */
    int find(long[] changed, Ks0108Shadow known) {
        int all = 0;
        for (int page = 0; page < Ks0108Ram.PAGES; page++) {
            all |= changed[page] != 0 ? 1 << page : 0;
        }
        currentPage = known.page();
        exits[0] = known.column() < Ks0108Ram.SIDE ? 1L << known.column() : 0;
        for (int set = all & -all; set != 0; set = (set - all) & all) { // Its subsets, smallest first.
            solve(set, changed);
        }

        long exit = 0;
        for (int set = all; set != 0; set &= ~(1 << pages[Integer.bitCount(set) - 1])) {
            exit = traceBack(set, exit, changed);
        }
        return Integer.bitCount(all);
    }

    int page(int visit) {
        return pages[visit];
    }

    /** Returns the columns of the run that starts at the counter, or none. */
    long firstRun(int visit) {
        return firstRuns[visit];
    }

    /** Returns the columns of the run that must come last, or none. */
    long lastRun(int visit) {
        return lastRuns[visit];
    }

    private void solve(int set, long[] changed) {
        saved[set] = -1;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int page = Integer.numberOfTrailingZeros(rest);
            int before = set & ~(1 << page);
            int total = savedWith(before, page, changed[page]);
            if (total > saved[set]) {
                saved[set] = total;
                exits[set] = 0;
            }
            exits[set] |= total == saved[set] ? exitsWith(before, changed[page]) : 0;
        }
    }

    /**
     * Picks the last page of a best order of {@code set} that ends at the column {@code exit}. Returns the column at
     * which the pages before it must end. Each column is a single bit, or 0 if any will do.
     */
    private long traceBack(int set, long exit, long[] changed) {
        int page = Ks0108Ram.PAGES - 1;
        while (!endsWith(set, page, exit, changed[page])) {
            page--;
        }
        long columns = changed[page];
        long entries = exits[set & ~(1 << page)] & starts(columns);
        boolean comesRound = (exit & columns) != 0;
        long last = exit == 0 || comesRound ? 0 : runEndingAt(exit, columns);
        long entry = Long.lowestOneBit(last == columns ? entries : entries & ~last);

        int visit = Integer.bitCount(set) - 1;
        pages[visit] = page;
        firstRuns[visit] = runStartingAt(entry, columns);
        lastRuns[visit] = last;
        return comesRound ? exit : entry;
    }

    private boolean endsWith(int set, int page, long exit, long columns) {
        int before = set & ~(1 << page);
        return before != set
                && savedWith(before, page, columns) == saved[set]
                && (exitsWith(before, columns) & exit) == exit;
    }

    private int savedWith(int before, int page, long columns) {
        int freePage = before == 0 && page == currentPage ? 1 : 0;
        return saved[before] + freePage + ((exits[before] & starts(columns)) != 0 ? 1 : 0);
    }

    /**
     * Returns the columns at which a page can end when it follows the pages {@code before}. A run that must come first
     * to save an instruction cannot also come last, unless it is the only run. Starting in the middle of a run saves
     * nothing, but lets the page end at the column where it began.
     */
    private long exitsWith(int before, long columns) {
        long entries = exits[before] & starts(columns);
        long first = Long.bitCount(entries) == 1 ? runStartingAt(entries, columns) : 0;
        return ends(first == columns ? columns : columns & ~first) | (entries == 0 ? exits[before] & columns : 0);
    }

    private static long starts(long columns) {
        return columns & ~(columns << 1);
    }

    /** Returns the column after each run. The one after column 63 is lost, as it is on the chip. */
    private static long ends(long columns) {
        return (columns << 1) & ~columns;
    }

    private static long runStartingAt(long start, long columns) {
        return columns & ~(columns + start);
    }

    private static long runEndingAt(long end, long columns) {
        return end - Long.highestOneBit(starts(columns) & (end - 1));
    }
}
