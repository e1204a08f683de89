package dev.bezel.controllers.pcd8544;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.SweepSteps;

/**
 * Plans all of RAM as one ring of bytes, because the address steps from the end of each page to the next page, and from
 * the last page to the first. The state between frames is the position on that ring.
 */
final class Pcd8544Planner implements PagePlanner {
    private static final int PAGE = 0x40;
    private static final int COLUMN = 0x80;

    private final int width;
    private final PositionSet needed;
    private final Sweep sweep;
    private final SweepSteps steps;

    Pcd8544Planner(Size size, Bus bus) {
        this.width = size.width();
        this.needed = new PositionSet(width * size.height() / Byte.SIZE);
        this.sweep = Sweep.serial(bus, 1, 1, true);
        this.steps = new SweepSteps(needed.length());
    }

    @Override
    public int plan(int known, PageChanges changes, Plan plan) {
        needed.clear();
        for (int page = 0; page < changes.pages(); page++) {
            PositionSet columns = changes.needed()[page];
            for (int x = columns.nextMember(0); x < width; x = columns.nextMember(x + 1)) {
                needed.add(page * width + x);
            }
        }
        int at = known;
        int writes = steps.take(sweep, needed, known);
        for (int i = 0; i < writes; i++) {
            int position = steps.position(i);
            if (steps.seeksBefore(i)) {
                addSeek(at, position, plan);
            }
            changes.write(position / width, position % width, plan);
            at = (position + 1) % needed.length();
        }
        return at;
    }

    /** The page and the column are registers of their own, so only one that differs is set. */
    private void addSeek(int from, int to, Plan plan) {
        if (from == UNKNOWN || from / width != to / width) {
            plan.add(1, PAGE | (to / width));
        }
        if (from == UNKNOWN || from % width != to % width) {
            plan.add(1, COLUMN | (to % width));
        }
    }
}
