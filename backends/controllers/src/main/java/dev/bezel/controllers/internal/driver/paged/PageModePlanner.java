package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Plans for page addressing, in which the column address steps up after each byte and the page stays. One command sets
 * the page, and two more set the high and the low four bits of the column.
 *
 * <p>Both column commands are always sent, because the data sheets do not say what one alone does after the column has
 * stepped.
 */
public final class PageModePlanner implements PagePlanner<PageModePlanner.Pointer> {
    private static final int PAGE = 0xB0;
    private static final int COLUMN_HIGH = 0x10;

    private final int firstColumn;
    private final Sweep sweep;

    /** Where the next byte goes, with the column counted on the glass. */
    public record Pointer(int page, int x) {}

    public PageModePlanner(GlassLayout layout, Bus bus) {
        this.firstColumn = layout.firstColumn();
        this.sweep = Sweep.serial(bus, 1, 2, false);
    }

    @Override
    public Pointer unknown() {
        return new Pointer(Sweep.UNKNOWN, Sweep.UNKNOWN);
    }

    /** Starts with the page that the chip is already on, which saves the page command and perhaps a seek. */
    @Override
    public Pointer plan(Pointer known, PageChanges changes, Plan plan) {
        Pointer at = known;
        for (int i = 0; i < changes.pages(); i++) {
            int page = (Math.max(0, known.page()) + i) % changes.pages();
            if (!changes.needed(page).isEmpty()) {
                at = new Pointer(page, planPage(page, at, changes, plan));
            }
        }
        return at;
    }

    private int planPage(int page, Pointer from, PageChanges changes, Plan plan) {
        var steps = new Sweep.Steps() {
            int next = Sweep.UNKNOWN;

            @Override
            public void seek(int x) {
                plan.addWords(COLUMN_HIGH | ((firstColumn + x) >> 4), (firstColumn + x) & 0x0F);
            }

            @Override
            public void write(int x) {
                plan.add(1, changes.word(page, x));
                next = x + 1;
            }
        };
        if (page != from.page()) {
            plan.add(1, PAGE | page);
        }
        sweep.run(changes.needed(page), page == from.page() ? from.x() : Sweep.UNKNOWN, steps);
        return steps.next;
    }
}
