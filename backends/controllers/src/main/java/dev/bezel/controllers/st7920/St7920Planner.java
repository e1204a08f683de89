package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.SweepSteps;
import java.util.Arrays;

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
    private final SweepSteps steps;
    /** What RAM holds, row after row, with a word's leftmost dot in bit 0. */
    private final int[] known;

    private final int[] wanted;

    St7920Planner(Size size, Bus bus, Timing timing) {
        this.wordsAcross = size.width() / WORD_DOTS;
        this.wordsPerRow = wordsAcross * size.height() / ROWS;
        this.needed = new PositionSet(wordsPerRow);
        this.steps = new SweepSteps(wordsPerRow);
        this.known = new int[ROWS * wordsPerRow];
        this.wanted = new int[known.length];
        long word = 2L * bus.cost(timing.nanos(Wait.DATA), false);
        this.sweep = new Sweep(word, 2L * bus.cost(timing.nanos(Wait.INSTRUCTION), true), wordsPerRow == 16);
    }

    /** Takes the state that start-up leaves. */
    void blanked() {
        Arrays.fill(known, 0);
    }

    /** Fills {@code plan} with the words that take the chip, in its extended set, to {@code picture}. */
    void plan(Bitmap picture, Plan plan) {
        plan.clear();
        for (int row = 0; row < ROWS; row++) {
            long differing = 0;
            for (int word = 0; word < wordsPerRow; word++) {
                int at = row * wordsPerRow + word;
                wanted[at] =
                        (int) picture.dots(word % wordsAcross * WORD_DOTS, row + word / wordsAcross * ROWS, WORD_DOTS);
                differing |= known[at] == wanted[at] ? 0 : 1L << word;
            }
            addWords(wanted, row, differing, plan);
        }
    }

    /** Notes that the chip has taken the plan of the latest picture. */
    void sent() {
        System.arraycopy(wanted, 0, known, 0, known.length);
    }

    /** Fills {@code plan} with the words that write all of one row of RAM again. */
    void planRow(int row, Plan plan) {
        plan.clear();
        addWords(known, row, (1L << wordsPerRow) - 1, plan);
    }

    /** Adds the writes of the {@code chosen} words of a row, where bit 0 is its first word. */
    private void addWords(int[] ram, int row, long chosen, Plan plan) {
        needed.setWord(0, chosen);
        int writes = steps.take(sweep, needed, Sweep.UNKNOWN);
        for (int i = 0; i < writes; i++) {
            int word = steps.position(i);
            if (steps.seeksBefore(i)) {
                plan.addWords(St7920Instructions.ADDRESS | row, St7920Instructions.ADDRESS | word);
            }
            int leftFirst = Integer.reverse(ram[row * wordsPerRow + word]) >>> WORD_DOTS;
            plan.addWords(Plan.RS | (leftFirst >> Byte.SIZE), Plan.RS | (leftFirst & 0xFF));
        }
    }
}
