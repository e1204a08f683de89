package dev.bezel.controllers.pcd8544;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.internal.driver.paged.PageChanges;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;

/**
 * Plans all of RAM as one ring of bytes, because the address steps from the end of each page to the next page, and from
 * the last page to the first. The state between frames is the position on that ring.
 */
final class Pcd8544Planner implements PagePlanner<Integer> {
    private static final int PAGE = 0x40;
    private static final int COLUMN = 0x80;

    private final int width;
    private final PositionSet needed;
    private final Sweep sweep;

    Pcd8544Planner(Size size, Bus bus) {
        this.width = size.width();
        this.needed = new PositionSet(width * size.height() / Byte.SIZE);
        this.sweep = Sweep.serial(bus, 1, 1, true);
    }

    @Override
    public Integer unknown() {
        return Sweep.UNKNOWN;
    }

    @Override
    public Integer plan(Integer known, PageChanges changes, Plan plan) {
        needed.clear();
        for (int page = 0; page < changes.pages(); page++) {
            PositionSet columns = changes.needed(page);
            for (int x = columns.nextMember(0); x < width; x = columns.nextMember(x + 1)) {
                needed.add(page * width + x);
            }
        }
        var steps = new Sweep.Steps() {
            int at = known;

            /** The page and the column are registers of their own, so only one that differs is set. */
            @Override
            public void seek(int position) {
                if (at == Sweep.UNKNOWN || at / width != position / width) {
                    plan.add(1, PAGE | (position / width));
                }
                if (at == Sweep.UNKNOWN || at % width != position % width) {
                    plan.add(1, COLUMN | (position % width));
                }
            }

            @Override
            public void write(int position) {
                plan.add(1, changes.word(position / width, position % width));
                at = (position + 1) % needed.length();
            }
        };
        sweep.run(needed, known, steps);
        return steps.at;
    }
}
