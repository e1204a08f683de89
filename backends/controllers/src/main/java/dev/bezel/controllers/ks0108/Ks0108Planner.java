package dev.bezel.controllers.ks0108;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import java.util.Arrays;

/**
 * Plans a frame for a module's chips.
 *
 * <p>Each chip gets a stream of its own, and the streams are then merged so that equal words go out once. A chip's
 * cheapest order need not line up with its neighbour's, so the plain top-to-bottom order is merged too, and the
 * shorter result is taken.
 */
final class Ks0108Planner {
    private final ChipPlanner[] chips;
    private final boolean sharesWrites;
    private final StreamMerge merge;
    private final Plan stream = new Plan();
    private final Plan aligned = new Plan();

    Ks0108Planner(int chipCount, boolean sharesWrites, Bus bus, Timing timing) {
        Sweep sweep = Sweep.withOneInstructionSeek(bus, timing, false);
        this.chips = new ChipPlanner[chipCount];
        Arrays.setAll(chips, chip -> new ChipPlanner(chip, sweep));
        this.sharesWrites = sharesWrites;
        this.merge = new StreamMerge();
    }

    /** Fills {@code plan} with the words that take the chips from {@code known} to {@code picture}. */
    void plan(Ks0108Shadow[] known, Bitmap picture, Plan plan) {
        plan.clear();
        int changedChips = 0;
        for (int chip = 0; chip < chips.length; chip++) {
            chips[chip].aim(known[chip], picture);
            chips[chip].cheapest(known[chip], stream);
            changedChips += stream.size() > 0 ? 1 : 0;
            if (sharesWrites) {
                merge.into(plan, stream);
            } else {
                plan.addAll(stream);
            }
        }
        if (!sharesWrites || changedChips < 2) {
            return;
        }

        aligned.clear();
        for (int chip = 0; chip < chips.length; chip++) {
            chips[chip].topToBottom(known[chip], stream);
            merge.into(aligned, stream);
        }
        if (aligned.size() < plan.size()) {
            plan.clear();
            plan.addAll(aligned);
        }
    }
}
