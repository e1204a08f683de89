package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.SweepSteps;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Plans for page addressing, in which the column address steps up after each byte and the page stays. One command sets
 * the page, and two more set the high and the low four bits of the column.
 *
 * <p>Both column commands are always sent, because the data sheets do not say what one alone does after the column has
 * stepped.
 *
 * <p>The state is where the next byte goes: its page times 256, plus its column on the glass.
 */
public final class PageModePlanner implements PagePlanner {
    private static final int PAGE = 0xB0;
    private static final int COLUMN_HIGH = 0x10;
    private static final int PAGE_STRIDE = 256;

    private final int firstColumn;
    private final Sweep sweep;
    private final SweepSteps steps;

    public PageModePlanner(GlassLayout layout, Bus bus) {
        this.firstColumn = layout.firstColumn();
        this.sweep = Sweep.serial(bus, 1, 2, false);
        this.steps = new SweepSteps(layout.size().width());
    }

    /** Starts with the page that the chip is already on, which saves the page command and perhaps a seek. */
    @Override
    public int plan(int known, PageChanges changes, Plan plan) {
        int at = known;
        for (int i = 0; i < changes.pages(); i++) {
            int page = (Math.max(0, known) / PAGE_STRIDE + i) % changes.pages();
            if (!changes.needed()[page].isEmpty()) {
                at = planPage(page, at, changes, plan);
            }
        }
        return at;
    }

    private int planPage(int page, int from, PageChanges changes, Plan plan) {
        boolean onPage = from != UNKNOWN && from / PAGE_STRIDE == page;
        if (!onPage) {
            plan.add(1, PAGE | page);
        }
        int writes = steps.take(sweep, changes.needed()[page], onPage ? from % PAGE_STRIDE : Sweep.UNKNOWN);
        for (int i = 0; i < writes; i++) {
            int x = steps.position(i);
            if (steps.seeksBefore(i)) {
                plan.addWords(COLUMN_HIGH | ((firstColumn + x) >> 4), (firstColumn + x) & 0x0F);
            }
            changes.write(page, x, plan);
        }
        return page * PAGE_STRIDE + steps.position(writes - 1) + 1;
    }
}
