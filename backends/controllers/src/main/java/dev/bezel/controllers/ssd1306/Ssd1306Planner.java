package dev.bezel.controllers.ssd1306;

import dev.bezel.canvas.Rect;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PageModePlanner;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.glass.GlassLayout;
import org.jspecify.annotations.Nullable;

/**
 * Plans each frame in two ways, and takes the cheaper: with page addressing, and with horizontal addressing inside a
 * window of columns and pages.
 *
 * <p>A window takes more commands to set than a page address does. But it covers several pages at once, and needs no
 * command at all when it is used again. A plan with windows is also charged for the later return to page mode, so no
 * sequence of frames costs more than it would in page mode alone.
 */
final class Ssd1306Planner implements PagePlanner<Ssd1306Planner.Addresses> {
    private static final int MODE = 0x20;
    private static final int HORIZONTAL = 0x00;
    private static final int PAGE_MODE = 0x02;

    /**
     * The commands that return to page mode. They first widen the window to all columns, because the data sheet does
     * not say whether a window's columns still apply in page mode.
     */
    private final int[] leaveWindows;

    private final Bus bus;
    private final PageModePlanner pages;
    private final WindowPlanner windows;
    private final Plan paged = new Plan();
    private final Plan windowed = new Plan();

    /**
     * What is known of the chip's addresses: the pointer in page mode, or the window in horizontal mode. Both are null
     * if the mode is unknown.
     */
    record Addresses(
            PageModePlanner.@Nullable Pointer pointer,
            @Nullable Rect window) {}

    Ssd1306Planner(GlassLayout layout, Bus bus) {
        this.leaveWindows = new int[] {WindowPlanner.COLUMNS, 0, layout.ramColumns() - 1, MODE, PAGE_MODE};
        this.bus = bus;
        this.pages = new PageModePlanner(layout, bus);
        this.windows = new WindowPlanner(layout, bus);
    }

    @Override
    public Addresses unknown() {
        return new Addresses(null, null);
    }

    @Override
    public Addresses plan(Addresses known, PageChanges changes, Plan plan) {
        if (changes.isEmpty()) {
            return known;
        }
        PageModePlanner.Pointer pointer = known.pointer();
        Rect window = known.window();
        paged.clear();
        windowed.clear();
        if (window == null) {
            windowed.addWords(MODE, HORIZONTAL);
        }
        if (pointer == null) {
            paged.addAll(windowed);
            paged.addWords(leaveWindows);
        }
        pointer = pages.plan(pointer == null ? pages.unknown() : pointer, changes, paged);
        window = windows.plan(window == null ? windows.unknown() : window, changes, windowed);
        long wayBack = (long) leaveWindows.length * bus.cost(0, false);
        boolean useWindows = windowed.cost(bus) + wayBack < paged.cost(bus);
        plan.addAll(useWindows ? windowed : paged);
        return useWindows ? new Addresses(null, window) : new Addresses(pointer, null);
    }
}
