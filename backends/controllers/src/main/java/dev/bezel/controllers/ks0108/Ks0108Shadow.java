package dev.bezel.controllers.ks0108;

import dev.bezel.controllers.internal.driver.plan.Plan;

/**
 * The driver's copy of one chip's RAM and registers. It starts in the state that start-up leaves, and is updated with
 * each word that a planner can send.
 */
final class Ks0108Shadow {
    /**
     * RAM by column, with row 0 in bit 0. Each page is then one byte of the {@code long}, and scrolling rotates its
     * bits.
     */
    private final long[] columns = new long[Ks0108Ram.SIDE];

    private int page = Ks0108Ram.PAGES - 1;
    private int column = Ks0108Ram.SIDE;
    private int startLine;

    void apply(int word) {
        if (Plan.rs(word)) {
            int bit = page * Byte.SIZE;
            columns[column] = (columns[column] & ~(0xFFL << bit)) | ((word & 0xFFL) << bit);
            column++;
        } else if (word >= Ks0108Instructions.START_LINE) {
            startLine = word - Ks0108Instructions.START_LINE;
        } else if (word >= Ks0108Instructions.PAGE) {
            page = word - Ks0108Instructions.PAGE;
        } else {
            column = word - Ks0108Instructions.COLUMN;
        }
    }

    /** Returns the RAM without copying it. The caller must not change it. */
    long[] columns() {
        return columns;
    }

    long dots(int x) {
        return columns[x];
    }

    int page() {
        return page;
    }

    /** Returns the column that the next data goes to. After 63 it is 64, since chips differ in what they do then. */
    int column() {
        return column;
    }

    int startLine() {
        return startLine;
    }
}
