package dev.bezel.controllers.internal.driver.raster;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.internal.driver.plan.ByteLanes;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.plan.SweepSteps;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A frame as the bytes that RAM must hold, with the cost of showing it from any start address. */
final class FrameBytes {
    private final RasterLayout layout;
    private final Sweep sweep;
    private final IntBinaryOperator moveCost;

    /** Eight bytes to a long, the first lowest, padded to whole groups of 64 bytes. */
    private final long[] bytes;

    private final PositionSet needed;
    private final SweepSteps stored;

    /** {@code moveCost} takes the start address before and after, and gives the cost of that change. */
    FrameBytes(RasterLayout layout, Sweep sweep, IntBinaryOperator moveCost) {
        this.layout = layout;
        this.sweep = sweep;
        this.moveCost = moveCost;
        this.bytes = new long[(layout.windowBytes() / Long.SIZE + 1) * Long.BYTES];
        this.needed = new PositionSet(layout.windowBytes());
        this.stored = new SweepSteps(layout.windowBytes());
    }

    void load(Bitmap picture) {
        Arrays.fill(bytes, 0);
        int dotsPerByte = layout.dotsPerByte();
        // With eight dots to a byte, 64 dots can be copied at once.
        int step = dotsPerByte == Byte.SIZE ? Long.SIZE : dotsPerByte;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x += step) {
                long dots = picture.dots(x, y, Math.min(step, picture.width() - x));
                int bit = (y * layout.bytesPerRow() + x / dotsPerByte) * Byte.SIZE;
                bytes[bit / Long.SIZE] |= dots << bit;
                if (bit % Long.SIZE != 0) {
                    bytes[bit / Long.SIZE + 1] |= dots >>> -bit;
                }
            }
        }
    }

    /** Returns a byte's dots, the leftmost in bit 0. */
    int byteAt(int offset) {
        return (int) (bytes[offset / Long.BYTES] >>> (offset % Long.BYTES * Byte.SIZE)) & 0xFF;
    }

    /**
     * Returns the cost of showing the frame from address {@code start}. If that is {@code limit} or more, it may stop
     * early and return {@code limit}.
     */
    long costAt(int start, RasterRam known, long limit) {
        long moving = moveCost.applyAsInt(known.start(), start);
        long affordable = (limit - moving) / sweep.writeCost();
        if (known.surelyUnknown(start) > affordable || !compare(start, known, affordable)) {
            return limit;
        }
        // Knowing the counter saves one seek at most, and takes more sweeps to price.
        if (moving + sweep.cost(needed, Sweep.UNKNOWN) - sweep.seekCost() >= limit) {
            return limit;
        }
        return moving + sweep.cost(needed, known.cursor() - start);
    }

    /** Gives {@code steps} the writes that the frame needs at {@code start}, by their offsets in the window. */
    void writeAt(int start, RasterRam known, Sweep.Steps steps) {
        compare(start, known, Long.MAX_VALUE);
        sweep.run(needed, known.cursor() - start, steps);
    }

    /** Advances {@code known} as the writes of {@link #writeAt} and the move to {@code start} do. */
    void storeAt(int start, RasterRam known) {
        compare(start, known, Long.MAX_VALUE);
        int writes = stored.take(sweep, needed, known.cursor() - start);
        for (int i = 0; i < writes; i++) {
            known.setCursor(start + stored.position(i));
            known.write(byteAt(stored.position(i)));
        }
        known.setStart(start);
        known.frameShown();
    }

    /** Returns the cost of writing only those bytes of the frame in which a dot is set. */
    long inkCost() {
        long inked = 0;
        for (long eight : bytes) {
            inked += Long.bitCount(ByteLanes.nonZero(eight));
        }
        return inked * sweep.writeCost();
    }

    /**
     * Tells whether the frame is another screen rather than an update of this one. It is if more than eight rows
     * change, and those are most of the rows that have dots in either picture.
     */
    boolean replacesTheScreen(RasterRam known) {
        int inked = 0;
        int changed = 0;
        for (int row = 0; row < layout.windowBytes(); row += layout.bytesPerRow()) {
            long ink = 0;
            long difference = 0;
            for (int offset = row; offset < row + layout.bytesPerRow(); offset++) {
                ink |= byteAt(offset);
                difference |= known.difference(known.start() + offset, byteAt(offset)) & 0xFF;
            }
            inked += (ink | difference) != 0 ? 1 : 0;
            changed += difference != 0 ? 1 : 0;
        }
        return 2 * changed > inked && changed > Byte.SIZE;
    }

    /** Finds the bytes that differ, unless there are more than {@code most}. */
    private boolean compare(int start, RasterRam known, long most) {
        long count = 0;
        for (int group = 0; group < bytes.length / Long.BYTES && count <= most; group++) {
            long differing = 0;
            for (int lane = 0; lane < Long.BYTES; lane++) {
                int index = group * Long.BYTES + lane;
                long difference = known.difference(start + index * Long.BYTES, bytes[index]);
                differing |= ByteLanes.nonZeroBits(difference) << (lane * Byte.SIZE);
            }
            int left = needed.length() - group * Long.SIZE;
            differing &= left < Long.SIZE ? (1L << left) - 1 : -1L;
            needed.setWord(group, differing);
            count += Long.bitCount(differing);
        }
        return count <= most;
    }
}
