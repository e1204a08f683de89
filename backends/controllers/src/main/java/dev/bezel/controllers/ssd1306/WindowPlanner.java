package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.Window;
import dev.bezel.controllers.internal.driver.plan.WindowCover;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Writes the changed bytes through windows of columns and pages, and sets only the range that differs from the last.
 * The state is that last {@link Window}.
 */
final class WindowPlanner implements PagePlanner {
    static final int COLUMNS = 0x21;
    private static final int PAGES = 0x22;
    private static final int RANGE_BYTES = 3;
    private static final int MOST_PAGES = 8;

    private final int firstColumn;
    private final WindowCover cover;

    WindowPlanner(GlassLayout layout, Bus bus) {
        this.firstColumn = layout.firstColumn();
        this.cover = new WindowCover(
                layout.size().width(),
                MOST_PAGES,
                pages -> Sweep.serial(bus, pages, RANGE_BYTES, false),
                (long) RANGE_BYTES * bus.cost(0, false));
    }

    @Override
    public int plan(int known, PageChanges changes, Plan plan) {
        int window = Window.isOne(known) ? known : Window.NONE;
        int windows = cover.cover(changes.needed());
        for (int i = 0; i < windows; i++) {
            int next = cover.window(i);
            if (!Window.sameColumns(next, window)) {
                plan.addWords(COLUMNS, firstColumn + Window.left(next), firstColumn + Window.lastColumn(next));
            }
            if (!Window.sameRows(next, window)) {
                plan.addWords(PAGES, Window.top(next), Window.lastRow(next));
            }
            for (int page = Window.top(next); page <= Window.lastRow(next); page++) {
                for (int x = Window.left(next); x <= Window.lastColumn(next); x++) {
                    changes.write(page, x, plan);
                }
            }
            window = next;
        }
        return window;
    }
}
