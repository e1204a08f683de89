package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PageModePlanner;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Window;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Plans each frame in two ways, and takes the cheaper: with page addressing, and with horizontal addressing inside a
 * window of columns and pages.
 *
 * <p>A window takes more commands to set than a page address does. But it covers several pages at once, and needs no
 * command at all when it is used again. A plan with windows is also charged for the later return to page mode, so no
 * sequence of frames costs more than it would in page mode alone.
 *
 * <p>The state is that of the planner which made the last plan, so it also tells which mode the chip is in.
 */
final class Ssd1306Planner implements PagePlanner {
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

    Ssd1306Planner(GlassLayout layout, Bus bus) {
        this.leaveWindows = new int[] {WindowPlanner.COLUMNS, 0, layout.ramColumns() - 1, MODE, PAGE_MODE};
        this.bus = bus;
        this.pages = new PageModePlanner(layout, bus);
        this.windows = new WindowPlanner(layout, bus);
    }

    @Override
    public int plan(int known, PageChanges changes, Plan plan) {
        if (changes.isEmpty()) {
            return known;
        }
        boolean inWindow = Window.isOne(known);
        boolean inPageMode = known != UNKNOWN && !inWindow;
        paged.clear();
        windowed.clear();
        if (!inWindow) {
            windowed.addWords(MODE, HORIZONTAL);
        }
        if (!inPageMode) {
            paged.addAll(windowed);
            paged.addWords(leaveWindows);
        }
        int pointer = pages.plan(inPageMode ? known : UNKNOWN, changes, paged);
        int window = windows.plan(inWindow ? known : UNKNOWN, changes, windowed);
        long wayBack = (long) leaveWindows.length * bus.cost(0, false);
        boolean useWindows = windowed.cost(bus) + wayBack < paged.cost(bus);
        plan.addAll(useWindows ? windowed : paged);
        return useWindows ? window : pointer;
    }
}
