package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;

/**
 * Plans graphic RAM, which is rows of 16-dot words. The lower half of a glass with 64 rows continues the rows of the
 * upper half. The address steps along a row and never to the next, so each row is a sweep of its own.
 */
final class St7920Planner {
    /** The rows of RAM that the chip drives. */
    static final int ROWS = 32;

    private static final int WORD_DOTS = 16;

    private final int wordsAcross;
    private final int wordsPerRow;
    private final Sweep sweep;
    private final PositionSet needed;

    St7920Planner(Size size, Bus bus, Timing timing) {
        this.wordsAcross = size.width() / WORD_DOTS;
        this.wordsPerRow = wordsAcross * size.height() / ROWS;
        this.needed = new PositionSet(wordsPerRow);
        long word = 2L * bus.cost(timing.nanos(Wait.DATA), false);
        this.sweep = new Sweep(word, 2L * bus.cost(timing.nanos(Wait.INSTRUCTION), true), wordsPerRow == 16);
    }

    /** Fills {@code plan} with the words that take the chip, in its extended set, from one picture to another. */
    void plan(Bitmap known, Bitmap picture, Plan plan) {
        plan.clear();
        for (int row = 0; row < ROWS; row++) {
            long differing = 0;
            for (int word = 0; word < wordsPerRow; word++) {
                differing |= dots(known, row, word) == dots(picture, row, word) ? 0 : 1L << word;
            }
            addWords(picture, row, differing, plan);
        }
    }

    /** Fills {@code plan} with the words that write all of one row of RAM. */
    void planRow(Bitmap picture, int row, Plan plan) {
        plan.clear();
        addWords(picture, row, (1L << wordsPerRow) - 1, plan);
    }

    private void addWords(Bitmap picture, int row, long words, Plan plan) {
        if (words == 0) {
            return;
        }
        needed.setWord(0, words);
        sweep.run(needed, Sweep.UNKNOWN, new Sweep.Steps() {
            @Override
            public void seek(int word) {
                plan.addWords(St7920Instructions.ADDRESS | row, St7920Instructions.ADDRESS | word);
            }

            @Override
            public void write(int word) {
                int leftFirst = Integer.reverse(dots(picture, row, word)) >>> WORD_DOTS;
                plan.addWords(Plan.RS | (leftFirst >> Byte.SIZE), Plan.RS | (leftFirst & 0xFF));
            }
        });
    }

    private int dots(Bitmap picture, int row, int word) {
        return (int) picture.dots(word % wordsAcross * WORD_DOTS, row + word / wordsAcross * ROWS, WORD_DOTS);
    }
}
