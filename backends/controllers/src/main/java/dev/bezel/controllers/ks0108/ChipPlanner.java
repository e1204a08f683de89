package dev.bezel.controllers.ks0108;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.internal.driver.plan.ByteLanes;
import dev.bezel.controllers.internal.driver.plan.DotColumns;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.StartLineSearch;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import java.util.Arrays;

/** Plans one chip's 64x64 dots. */
final class ChipPlanner {
    private final int chip;
    private final Sweep sweep;
    private final PageOrder order = new PageOrder();

    /** The picture by column, with the top dot in bit 0. */
    private final long[] wanted = new long[Ks0108Ram.SIDE];
    /** For each page, the set of columns that differ at {@link #startLine}. */
    private final long[] changed = new long[Ks0108Ram.PAGES];

    private final PositionSet needed = new PositionSet(Ks0108Ram.SIDE);
    private final Writer writer = new Writer();
    private int startLine;

    ChipPlanner(int chip, Sweep sweep) {
        this.chip = chip;
        this.sweep = sweep;
    }

    /** Takes in the chip's part of {@code picture}, and settles on a start line for it. */
    void aim(Ks0108Shadow known, Bitmap picture) {
        DotColumns.read(picture, chip * Ks0108Ram.SIDE, wanted);
        int scrolled = StartLineSearch.best(known.columns(), known.startLine(), wanted, -1L);
        if (scrolled != known.startLine()) {
            int staying = wordsAt(known.startLine(), known);
            if (wordsAt(scrolled, known) < staying) {
                return;
            }
        }
        compare(known.startLine(), known);
    }

    /** Fills {@code stream} with the fewest words that visit each page once. */
    void cheapest(Ks0108Shadow known, Plan stream) {
        writer.begin(known);
        for (int visit = 0, visits = order.find(changed, known); visit < visits; visit++) {
            int page = order.page(visit);
            long first = order.firstRun(visit);
            long last = order.lastRun(visit);
            writer.write(page, changed[page] & (first | ~last), true);
            writer.write(page, last & ~first, false);
        }
        writer.end(known, stream);
    }

    /**
     * Fills {@code stream} page by page and from left to right. Other chips' streams then have the same order, so more
     * of their writes can be shared.
     */
    void topToBottom(Ks0108Shadow known, Plan stream) {
        writer.begin(known);
        for (int page = 0; page < Ks0108Ram.PAGES; page++) {
            writer.write(page, changed[page], false);
        }
        writer.end(known, stream);
    }

    private int wordsAt(int line, Ks0108Shadow known) {
        compare(line, known);
        cheapest(known, writer.spare);
        return writer.spare.size();
    }

    private void compare(int line, Ks0108Shadow known) {
        startLine = line;
        Arrays.fill(changed, 0);
        for (int x = 0; x < Ks0108Ram.SIDE; x++) {
            long pages = ByteLanes.nonZero(Long.rotateLeft(wanted[x], line) ^ known.dots(x));
            for (; pages != 0; pages &= pages - 1) {
                changed[Long.numberOfTrailingZeros(pages) / Byte.SIZE] |= 1L << x;
            }
        }
    }

    /** Writes a stream and follows the chip's page and column along it. */
    private final class Writer implements Sweep.Steps {
        private final Plan words = new Plan();
        private final Plan spare = new Plan();
        private int page;
        private int column;

        void begin(Ks0108Shadow known) {
            words.clear();
            page = known.page();
            column = known.column();
        }

        /**
         * Writes some columns of a page from left to right. With {@code mayComeRound} it may start at the current
         * column instead, and write the columns to the left of that last.
         */
        void write(int newPage, long columns, boolean mayComeRound) {
            if (columns != 0 && newPage != page) {
                page = newPage;
                add(Ks0108Instructions.PAGE | page);
            }
            needed.setWord(0, columns);
            boolean fromCounter = mayComeRound || column <= Long.numberOfTrailingZeros(columns);
            sweep.run(needed, fromCounter ? column : Sweep.UNKNOWN, this);
        }

        void end(Ks0108Shadow known, Plan stream) {
            stream.clear();
            if (startLine != known.startLine()) {
                stream.add(1 << chip, Ks0108Instructions.START_LINE | startLine);
            }
            stream.addAll(words);
        }

        @Override
        public void seek(int x) {
            column = x;
            add(Ks0108Instructions.COLUMN | x);
        }

        @Override
        public void write(int x) {
            column++;
            add(Ks0108Instructions.DATA
                    | ((int) (Long.rotateLeft(wanted[x], startLine) >>> (Byte.SIZE * page)) & 0xFF));
        }

        private void add(int word) {
            words.add(1 << chip, word);
        }
    }
}
