package dev.bezel.controllers.internal.driver.raster;

/**
 * Chooses the address at which a frame is shown.
 *
 * <p>Moving the start address by whole rows scrolls the picture up or down, and moving it by single bytes scrolls it
 * sideways. The search compares the cost of staying with that of every such move, and of every earlier screen that RAM
 * still holds. In two cases it pays more now in order to save later:
 *
 * <ul>
 *   <li>A long scroll reaches the end of RAM, and from then on each frame costs more. Redrawing the picture in the
 *       middle of RAM makes room again, but is wasted if the scroll is about to stop. So the search waits until the
 *       extra cost so far equals that of the redraw, times the number of frames in which the redraw would pay for
 *       itself.
 *   <li>If the RAM's size was declared, a new screen goes to a spare page, so that the old screen stays in RAM.
 * </ul>
 */
final class StartAddressSearch {
    private final RasterLayout layout;
    private final FrameBytes frame;
    private final RecentScreens recent;
    private final int lastStart;

    private int best;
    private long bestCost;
    /** What the cheapest start address would cost if RAM had no ends. */
    private long unboundedCost;
    /** The extra cost that the ends of RAM have caused since the window last moved without hitting one. */
    private long regret;

    StartAddressSearch(RasterLayout layout, FrameBytes frame) {
        this.layout = layout;
        this.frame = frame;
        this.recent = new RecentScreens(layout);
        this.lastStart = layout.ramBytes() - layout.windowBytes();
    }

    int choose(RasterRam known) {
        int current = known.start();
        best = current;
        bestCost = frame.costAt(current, known, Long.MAX_VALUE);
        unboundedCost = bestCost;
        if (bestCost == 0) {
            return current;
        }
        long staying = bestCost;
        recent.leaving(current);

        for (int rows = 1; rows < layout.rows(); rows++) {
            consider(current + rows * layout.bytesPerRow(), known);
            consider(current - rows * layout.bytesPerRow(), known);
        }
        for (int bytes = 1; bytes < layout.bytesPerRow(); bytes++) {
            consider(current + bytes, known);
            consider(current - bytes, known);
        }
        for (int page = 0; page < recent.pages(); page++) {
            consider(recent.startIn(page), known);
        }

        if (recent.pages() > 1) {
            // Moving onto blank RAM is cheap too. A move counts as a scroll, or as a return to an earlier screen, only
            // if it reuses dots that are already set.
            boolean reusesInk = 2 * unboundedCost < Math.min(staying, frame.inkCost());
            best = recent.place(!reusesInk && frame.replacesTheScreen(known), best);
        }
        return recentringPays(known) ? lastStart / 2 : best;
    }

    private boolean recentringPays(RasterRam known) {
        if (bestCost == unboundedCost) {
            regret = best == known.start() ? regret : 0;
            return false;
        }
        long premium = frame.costAt(lastStart / 2, known, Long.MAX_VALUE) - bestCost;
        double framesToRepay = Math.max(0, (double) premium / (bestCost - unboundedCost));
        regret += bestCost - unboundedCost;
        boolean pays = regret >= premium * framesToRepay;
        regret = pays ? 0 : regret;
        return pays;
    }

    private void consider(int start, RasterRam known) {
        boolean fits = start >= 0 && start <= lastStart;
        long cost = frame.costAt(start, known, fits ? bestCost : unboundedCost);
        unboundedCost = Math.min(unboundedCost, cost);
        if (fits && cost < bestCost) {
            best = start;
            bestCost = cost;
        }
    }
}
