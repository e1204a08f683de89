package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.internal.driver.plan.Sweep;
import java.util.Arrays;

/**
 * Decides which glyph each CGRAM slot holds next.
 *
 * <p>A glyph that is already loaded stays in its slot. A new one takes the free slot where it saves most. Redefining a
 * slot saves the writes to the cells that already show that slot and want the new glyph, and it costs the rows in which
 * the two glyphs differ.
 *
 * <p>It also discards the old glyph, which may soon be needed again: a moving bar cycles through the same four. That
 * risk counts as the cost of the same rows once more, divided by the number of changed frames since the old glyph was
 * last shown.
 */
final class SlotAllocator {
    private static final int SLOTS = Hd44780Shadow.SLOTS;
    private static final int NEVER_USED = Integer.MAX_VALUE;

    private final Sweep prices;
    private final long[] next = new long[SLOTS];
    private final int[] idleFrames = new int[SLOTS];
    /** The set of slots that this frame has a use for. */
    private int taken;
    /** The set of custom glyphs, by index, that have a slot. */
    private int placed;

    SlotAllocator(Sweep prices) {
        this.prices = prices;
        Arrays.fill(idleFrames, NEVER_USED);
    }

    /** Finds a slot for each of {@code custom}. {@code wanted} is each cell's pattern. */
    void choose(CustomGlyphs custom, long[] wanted, Hd44780Shadow known) {
        taken = 0;
        placed = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            next[slot] = known.glyph(slot);
            int index = custom.indexOf(next[slot]);
            if (index >= 0 && (placed >> index & 1) == 0) {
                take(slot, index, custom);
            }
        }
        while (Integer.bitCount(placed) < custom.count()) {
            takeBest(~placed, Long.MIN_VALUE, custom, wanted, known);
        }
        // Loading a second copy of a glyph pays off if many cells that show one slot all change to that glyph.
        boolean paid = true;
        while (paid) {
            paid = takeBest(placed, 0, custom, wanted, known);
        }
    }

    /** Returns the glyph that a slot is to hold. */
    long glyph(int slot) {
        return next[slot];
    }

    /** Returns the lowest slot that is to hold {@code pattern}, preferring one that {@code known} already has it in. */
    int slotOf(long pattern, Hd44780Shadow known) {
        int found = -1;
        for (int slot = SLOTS - 1; slot >= 0; slot--) {
            if (next[slot] == pattern && (found < 0 || known.glyph(slot) == pattern)) {
                found = slot;
            }
        }
        return found;
    }

    /** Notes that a frame with these slots changed the glass. */
    void age() {
        for (int slot = 0; slot < SLOTS; slot++) {
            if ((taken >> slot & 1) != 0) {
                idleFrames[slot] = 0;
            } else if (idleFrames[slot] < NEVER_USED) {
                idleFrames[slot]++;
            }
        }
    }

    /**
     * Finds the pair of one of {@code glyphs} and a free slot that saves most. If it saves more than {@code least},
     * this assigns the slot and returns true.
     */
    private boolean takeBest(int glyphs, long least, CustomGlyphs custom, long[] wanted, Hd44780Shadow known) {
        long best = least;
        int bestSlot = -1;
        int bestIndex = -1;
        for (int index = 0; index < custom.count(); index++) {
            for (int slot = 0; slot < SLOTS && (glyphs >> index & 1) != 0; slot++) {
                long gain = (taken >> slot & 1) == 0 ? gain(slot, custom.pattern(index), wanted, known) : least;
                if (gain > best) {
                    best = gain;
                    bestSlot = slot;
                    bestIndex = index;
                }
            }
        }
        if (bestSlot >= 0) {
            take(bestSlot, bestIndex, custom);
        }
        return bestSlot >= 0;
    }

    private void take(int slot, int index, CustomGlyphs custom) {
        next[slot] = custom.pattern(index);
        taken |= 1 << slot;
        placed |= 1 << index;
    }

    private long gain(int slot, long pattern, long[] wanted, Hd44780Shadow known) {
        long old = known.glyph(slot);
        long upload = 0;
        boolean inRun = false;
        for (int row = 0; row < RomPatterns.ROWS; row++) {
            boolean differs = RomPatterns.row(old ^ pattern, row) != 0;
            upload += differs ? stepCost(inRun) : 0;
            inRun = differs;
        }
        long cells = cellCost(slot, pattern, wanted, known) - cellCost(slot, old, wanted, known);
        return cells - upload - upload / (1L + idleFrames[slot]);
    }

    /** Returns the cost of writing the cells that show {@code slot} and want {@code pattern}. */
    private long cellCost(int slot, long pattern, long[] wanted, Hd44780Shadow known) {
        long cost = 0;
        boolean inRun = false;
        for (int cell = 0; cell < wanted.length; cell++) {
            boolean counts = wanted[cell] == pattern && known.codeIn(cell) == slot;
            cost += counts ? stepCost(inRun) : 0;
            inRun = counts;
        }
        return cost;
    }

    private long stepCost(boolean inRun) {
        return prices.writeCost() + (inRun ? 0 : prices.seekCost());
    }
}
