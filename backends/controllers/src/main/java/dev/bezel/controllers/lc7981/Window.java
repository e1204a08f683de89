package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.plan.ByteLanes;
import dev.bezel.controllers.plan.Positions;
import dev.bezel.controllers.plan.Sweep;
import java.util.Arrays;

/** The bytes that a frame needs on the glass, and the cost of having them at any address. */
final class Window {
    private final Lc7981 module;
    private final Sweep sweep;
    private final long selectCost;
    private final long valueCost;

    /** Eight bytes to a long, the first lowest, padded to whole groups of 64 bytes. */
    private final long[] bytes;

    private final Positions needed;

    Window(Lc7981 module, Bus bus, Timing timing) {
        this.module = module;
        this.selectCost = bus.cost(timing.nanos(Wait.INSTRUCTION), true);
        this.valueCost = bus.cost(timing.nanos(Wait.DATA), true);
        // A seek is both bytes of the cursor, and then the write register again.
        long write = bus.cost(timing.nanos(Wait.DATA), false);
        this.sweep = new Sweep(write, 3 * selectCost + 2 * valueCost + (valueCost - write), false);
        this.bytes = new long[(module.windowBytes() / Long.SIZE + 1) * Long.BYTES];
        this.needed = new Positions(module.windowBytes());
    }

    void load(Bitmap picture) {
        Arrays.fill(bytes, 0);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x += Long.SIZE) {
                long dots = picture.dots(x, y, Math.min(Long.SIZE, picture.width() - x));
                int bit = y * picture.width() + x;
                bytes[bit / Long.SIZE] |= dots << bit;
                if (bit % Long.SIZE != 0) {
                    bytes[bit / Long.SIZE + 1] |= dots >>> -bit;
                }
            }
        }
    }

    int byteAt(int offset) {
        return (int) (bytes[offset / Long.BYTES] >>> (offset % Long.BYTES * Byte.SIZE)) & 0xFF;
    }

    /** Returns the cost of showing the frame from address {@code start}, or at least {@code limit} if it is no less. */
    long costAt(int start, Lc7981Shadow known, long limit) {
        long moving = (selectCost + valueCost) * Long.bitCount(ByteLanes.nonZero((start ^ known.start()) & 0xFFFF));
        long affordable = (limit - moving) / sweep.writeCost();
        if (known.surelyUnknown(start) > affordable || !compare(start, known, affordable)) {
            return limit;
        }
        return moving + sweep.cost(needed, known.cursor() - start);
    }

    /** Gives {@code steps} the writes that the frame needs at {@code start}, by their offsets in the window. */
    void writeAt(int start, Lc7981Shadow known, Sweep.Steps steps) {
        compare(start, known, Long.MAX_VALUE);
        sweep.run(needed, known.cursor() - start, steps);
    }

    /** Returns the cost of just the frame's bytes that have ink. */
    long inkCost() {
        long inked = 0;
        for (long eight : bytes) {
            inked += Long.bitCount(ByteLanes.nonZero(eight));
        }
        return inked * sweep.writeCost();
    }

    /** Tells whether most of the rows that have ink, now or in the frame, differ: another screen, not an update. */
    boolean replacesTheScreen(Lc7981Shadow known) {
        int inked = 0;
        int changed = 0;
        for (int row = 0; row < module.windowBytes(); row += module.bytesPerRow()) {
            long ink = 0;
            long difference = 0;
            for (int offset = row; offset < row + module.bytesPerRow(); offset++) {
                ink |= byteAt(offset);
                difference |= known.difference(known.start() + offset, byteAt(offset)) & 0xFF;
            }
            inked += (ink | difference) != 0 ? 1 : 0;
            changed += difference != 0 ? 1 : 0;
        }
        return 2 * changed > inked && changed > Byte.SIZE;
    }

    /** Finds the bytes that differ, unless there are more than {@code most}. */
    private boolean compare(int start, Lc7981Shadow known, long most) {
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
