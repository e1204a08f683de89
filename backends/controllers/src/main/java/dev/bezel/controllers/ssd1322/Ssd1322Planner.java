package dev.bezel.controllers.ssd1322;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.WindowCover;
import java.util.Arrays;

/**
 * Finds the windows that turn the picture on the glass into the wanted one, with or without a scroll.
 *
 * <p>Moving the start line scrolls the picture by some rows, and brings as many rows of RAM onto the glass. The planner
 * assumes nothing about those, and writes them in full. So the hidden half of RAM needs neither clearing nor repair.
 */
final class Ssd1322Planner {
    private static final int BYTES_PER_COLUMN = 2;

    private final WindowCover cover;
    private final PositionSet[] needed = new PositionSet[GlassRows.ROWS];

    Ssd1322Planner(Bus bus) {
        long one = bus.cost(0, false);
        long switching = bus.cost(0, true);
        long range = 2 * switching + one; // A command and its two arguments.
        long window = range + 2 * switching - one; // The columns, the command to write, and the switch back to data.
        this.cover = new WindowCover(
                GlassRows.COLUMNS,
                GlassRows.ROWS,
                rows -> new Sweep(one * BYTES_PER_COLUMN * rows, window, false),
                range);
        Arrays.setAll(needed, row -> new PositionSet(GlassRows.COLUMNS));
    }

    /** Returns the scroll, in rows upwards, that leaves the fewest columns to write. Not scrolling wins a tie. */
    static int bestScroll(GlassRows shown, GlassRows wanted) {
        int best = 0;
        int fewest = changedColumns(shown, wanted, 0, Integer.MAX_VALUE);
        for (int distance = 1; distance * GlassRows.COLUMNS < fewest; distance++) {
            for (int scroll = distance; scroll >= -distance; scroll -= 2 * distance) {
                int changed = changedColumns(shown, wanted, scroll, fewest);
                if (changed < fewest) {
                    fewest = changed;
                    best = scroll;
                }
            }
        }
        return best;
    }

    /** Finds the windows to write along with a scroll, and returns how many they are. */
    int findWindows(GlassRows shown, GlassRows wanted, int scroll) {
        for (int y = 0; y < GlassRows.ROWS; y++) {
            needed[y].setWord(0, wanted.differences(y, shown, y + scroll));
        }
        return cover.cover(needed);
    }

    /** Returns one of the windows that were found, in the columns and rows of the wanted picture. */
    int window(int index) {
        return cover.window(index);
    }

    /** Counts the columns to write along with a scroll. It stops at {@code limit}. */
    private static int changedColumns(GlassRows shown, GlassRows wanted, int scroll, int limit) {
        int changed = 0;
        for (int y = 0; y < GlassRows.ROWS && changed < limit; y++) {
            changed += Long.bitCount(wanted.differences(y, shown, y + scroll));
        }
        return changed;
    }
}
