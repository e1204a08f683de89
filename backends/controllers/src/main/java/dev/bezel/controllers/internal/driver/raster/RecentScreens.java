package dev.bezel.controllers.internal.driver.raster;

import java.util.Arrays;

/**
 * Remembers where in RAM earlier screens were shown, so that going back to one is cheap. RAM is divided into pages of
 * one screen each. There are none unless its size was declared.
 */
final class RecentScreens {
    private final int pageBytes;
    /** The start address last shown in each page. */
    private final int[] starts;
    /** When a window last covered any of each page. */
    private final long[] used;

    private long frame;
    /** How many frames in a row were screens not seen before. */
    private int unseenInARow;

    RecentScreens(RasterLayout layout) {
        this.pageBytes = layout.windowBytes();
        this.starts = new int[layout.declaresRam() ? layout.ramBytes() / pageBytes : 0];
        this.used = new long[starts.length];
        Arrays.setAll(starts, page -> page * pageBytes);
    }

    int pages() {
        return starts.length;
    }

    int startIn(int page) {
        return starts[page];
    }

    /** Notes the screen at {@code start}, which a new frame is about to change or replace. */
    void leaving(int start) {
        if (pages() > 0) {
            frame++;
            starts[start / pageBytes] = start;
            used[start / pageBytes] = frame;
            used[Math.min((start + pageBytes - 1) / pageBytes, pages() - 1)] = frame;
        }
    }

    /**
     * Returns the start address for a frame. An {@code unseen} screen gets the page that has been unused longest, and
     * any other frame gets {@code cheapest}. More unseen screens in a row than there are pages count as an animation,
     * which is not given further pages.
     */
    int place(boolean unseen, int cheapest) {
        unseenInARow = unseen ? Math.min(unseenInARow + 1, pages()) : 0;
        int oldest = 0;
        for (int page = 1; page < pages(); page++) {
            oldest = used[page] < used[oldest] ? page : oldest;
        }
        return unseen && unseenInARow < pages() && used[oldest] < frame ? oldest * pageBytes : cheapest;
    }
}
