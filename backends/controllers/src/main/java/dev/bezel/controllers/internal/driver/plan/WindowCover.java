package dev.bezel.controllers.internal.driver.plan;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Covers the changed positions of a RAM with address windows. A window is a rectangle of columns and rows that the
 * following bytes fill. Each is written in full, which leaves the chip's pointer back at its first byte.
 *
 * <p>The rows are grouped into bands of neighbouring rows, in the way that costs least. Each band is planned as one
 * {@link Sweep}, in which a write is one whole column of the band, and a seek starts a new window.
 */
public final class WindowCover {
    private final long bandCost;
    private final PositionSet band;

    /** By the number of rows in a band, less one. */
    private final Sweep[] sweeps;

    /**
     * For each row, the least cost of it and all the rows below it. {@code ends} has the row before which the first of
     * those bands ends.
     */
    private final long[] costs;

    private final int[] ends;
    private final Gatherer gatherer = new Gatherer();
    private final int[] windows;
    private int count;

    /**
     * Makes a cover for one kind of RAM on one bus.
     *
     * @param sweep gives the sweep for a band of that many rows
     * @param bandCost the cost of choosing a band's rows
     */
    public WindowCover(int columns, int rows, IntFunction<Sweep> sweep, long bandCost) {
        this.bandCost = bandCost;
        this.band = new PositionSet(columns);
        this.sweeps = IntStream.rangeClosed(1, rows).mapToObj(sweep).toArray(Sweep[]::new);
        this.costs = new long[rows + 1];
        this.ends = new int[rows];
        this.windows = new int[rows * ((columns + 1) / 2)];
    }

    /** Finds the windows that cover the {@code needed} columns of each row, and returns how many they are. */
    public int cover(PositionSet[] needed) {
        cut(needed);
        count = 0;
        for (int top = 0; top < ends.length; top = ends[top]) {
            band.clear();
            for (int row = top; row < ends[top]; row++) {
                band.addAll(needed[row]);
            }
            gatherer.top = top;
            sweeps[ends[top] - top - 1].run(band, Sweep.UNKNOWN, gatherer);
            gatherer.seek(0);
        }
        return count;
    }

    /** Returns a {@link Window} of the latest cover. They are numbered from the top. */
    public int window(int index) {
        return windows[index];
    }

    /** Chooses the bands. It never pays to begin or end one with a row that needs nothing. */
    private void cut(PositionSet[] needed) {
        for (int top = ends.length - 1; top >= 0; top--) {
            boolean skipped = needed[top].isEmpty();
            costs[top] = skipped ? costs[top + 1] : Long.MAX_VALUE;
            ends[top] = top + 1;
            band.clear();
            for (int end = top + 1; !skipped && end <= ends.length; end++) {
                PositionSet last = needed[end - 1];
                if (!last.isEmpty()) {
                    band.addAll(last);
                    offer(top, end, sweeps[end - top - 1].cost(band, Sweep.UNKNOWN) + bandCost + costs[end]);
                }
            }
        }
    }

    private void offer(int top, int end, long cost) {
        if (cost < costs[top]) {
            costs[top] = cost;
            ends[top] = end;
        }
    }

    /** Turns the steps of one band's sweep into windows. */
    private final class Gatherer implements Sweep.Steps {
        private int top;
        private int left;
        private int width;

        /** Adds the window that has been gathered, and begins another. */
        @Override
        public void seek(int x) {
            if (width > 0) {
                windows[count++] = Window.of(left, top, width, ends[top] - top);
            }
            left = x;
            width = 0;
        }

        @Override
        public void write(int x) {
            width++;
        }
    }
}
