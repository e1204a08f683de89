package dev.bezel.controllers.ks0108;

import dev.bezel.controllers.internal.driver.plan.Plan;

/** What one chip is known to hold, advanced by each word that a planner can send. It starts as start-up leaves it. */
final class Ks0108Shadow {
    /** RAM by column, with row 0 in bit 0, so a page is a byte and a start line a rotation. */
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

    /** Returns the RAM itself, to read. */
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
