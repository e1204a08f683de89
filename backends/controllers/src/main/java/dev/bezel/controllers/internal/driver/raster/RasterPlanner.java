package dev.bezel.controllers.internal.driver.raster;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import java.util.function.IntBinaryOperator;

/**
 * The part of planning that is the same for every chip with a linear RAM: it chooses the start address of a frame, and
 * finds the bytes to write there. The chip's own planner supplies the prices, and turns the steps into instructions.
 */
public final class RasterPlanner {
    private final FrameBytes frame;
    private final StartAddressSearch search;
    private int start;

    /** {@code moveCost} takes the start address before and after, and gives the cost of that change. */
    public RasterPlanner(RasterLayout layout, Sweep sweep, IntBinaryOperator moveCost) {
        this.frame = new FrameBytes(layout, sweep, moveCost);
        this.search = new StartAddressSearch(layout, frame);
    }

    /**
     * Chooses a {@linkplain #start start address} for {@code picture}, and then gives {@code steps} the seeks and
     * writes that it needs there, as offsets from that address. The caller should set the start address after those, so
     * that rows which scroll in are written before they show.
     */
    public void plan(RasterRam known, Bitmap picture, Sweep.Steps steps) {
        frame.load(picture);
        start = search.choose(known);
        frame.writeAt(start, known, steps);
    }

    /** Returns the start address of the latest plan. */
    public int start() {
        return start;
    }

    /** Returns one byte of the latest plan's picture, with the leftmost dot in bit 0. */
    public int byteAt(int offset) {
        return frame.byteAt(offset);
    }

    /** Updates {@code known} with the latest plan, once the chip has taken it. */
    public void sent(RasterRam known) {
        frame.storeAt(start, known);
    }
}
