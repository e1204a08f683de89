package dev.bezel.controllers.ssd1306;

import dev.bezel.canvas.Rect;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.WindowCover;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Writes the changed bytes through windows of columns and pages, and sets only the range that differs from the last.
 */
final class WindowPlanner implements PagePlanner<Rect> {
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
    public Rect unknown() {
        return new Rect(0, 0, 0, 0);
    }

    @Override
    public Rect plan(Rect known, PageChanges changes, Plan plan) {
        Rect window = known;
        for (Rect next : cover.windows(changes::needed)) {
            if (next.x() != window.x() || next.width() != window.width()) {
                plan.addWords(COLUMNS, firstColumn + next.x(), firstColumn + next.right() - 1);
            }
            if (next.y() != window.y() || next.height() != window.height()) {
                plan.addWords(PAGES, next.y(), next.bottom() - 1);
            }
            for (int i = 0; i < next.width() * next.height(); i++) {
                plan.add(1, changes.word(next.y() + i / next.width(), next.x() + i % next.width()));
            }
            window = next;
        }
        return window;
    }
}
