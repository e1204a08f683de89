package dev.bezel.controllers.ssd1306;

import dev.bezel.canvas.Rect;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Covers the changed bytes with windows. Each is a rectangle of columns and pages, and is written in full, which leaves
 * the chip's pointer back at its first byte.
 *
 * <p>The pages are grouped into bands of neighbouring pages, in the way that costs least. Each band is planned as one
 * {@link Sweep}, in which a write is one whole column of the band, and a seek starts a new window.
 */
final class WindowPlanner implements PagePlanner<Rect> {
    static final int COLUMNS = 0x21;

    private static final int PAGES = 0x22;
    private static final int RANGE_BYTES = 3;
    private static final int MOST_PAGES = 8;

    private final int firstColumn;
    private final long rangeCost;
    private final PositionSet band;

    /** By the number of pages in a band, less one. */
    private final Sweep[] sweeps = new Sweep[MOST_PAGES];

    /**
     * For each page, the least cost of it and all the pages below it. {@code ends} has the page before which the first
     * of those bands ends.
     */
    private final long[] costs = new long[MOST_PAGES + 1];

    private final int[] ends = new int[MOST_PAGES];

    WindowPlanner(GlassLayout layout, Bus bus) {
        this.firstColumn = layout.firstColumn();
        this.rangeCost = (long) RANGE_BYTES * bus.cost(0, false);
        this.band = new PositionSet(layout.size().width());
        Arrays.setAll(sweeps, less -> Sweep.serial(bus, less + 1, RANGE_BYTES, false));
    }

    @Override
    public Rect unknown() {
        return new Rect(0, 0, 0, 0);
    }

    @Override
    public Rect plan(Rect known, PageChanges changes, Plan plan) {
        cut(changes);
        Writer writer = new Writer(known, changes, plan);
        for (int top = 0; top < MOST_PAGES; top = ends[top]) {
            band.clear();
            IntStream.range(top, ends[top]).forEach(page -> band.addAll(changes.needed(page)));
            writer.writeBand(top, ends[top] - top);
        }
        return writer.window;
    }

    private void cut(PageChanges changes) {
        for (int top = MOST_PAGES - 1; top >= 0; top--) {
            band.clear();
            costs[top] = Long.MAX_VALUE;
            for (int end = top + 1; end <= MOST_PAGES; end++) {
                band.addAll(changes.needed(end - 1));
                long swept = sweeps[end - top - 1].cost(band, Sweep.UNKNOWN);
                long cost = (swept == 0 ? 0 : swept + rangeCost) + costs[end];
                if (cost < costs[top]) {
                    costs[top] = cost;
                    ends[top] = end;
                }
            }
        }
    }

    private final class Writer implements Sweep.Steps {
        private final PageChanges changes;
        private final Plan plan;
        private Rect window;
        private int top;
        private int height;
        private int left;
        private int width;

        Writer(Rect window, PageChanges changes, Plan plan) {
            this.window = window;
            this.changes = changes;
            this.plan = plan;
        }

        void writeBand(int firstPage, int pages) {
            top = firstPage;
            height = pages;
            sweeps[pages - 1].run(band, Sweep.UNKNOWN, this);
            seek(0);
        }

        /** Writes the window that has been gathered, and begins another. */
        @Override
        public void seek(int x) {
            if (width > 0) {
                writeWindow(new Rect(left, top, width, height));
            }
            left = x;
            width = 0;
        }

        @Override
        public void write(int x) {
            width++;
        }

        private void writeWindow(Rect next) {
            if (next.x() != window.x() || next.width() != window.width()) {
                plan.addWords(COLUMNS, firstColumn + next.x(), firstColumn + next.right() - 1);
            }
            if (next.y() != window.y() || next.height() != window.height()) {
                plan.addWords(PAGES, next.y(), next.bottom() - 1);
            }
            for (int i = 0; i < width * height; i++) {
                plan.add(1, changes.word(top + i / width, left + i % width));
            }
            window = next;
        }
    }
}
