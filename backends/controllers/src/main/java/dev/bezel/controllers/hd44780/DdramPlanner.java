package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Plans the writes of character codes to DDRAM. It takes the cheapest of three ways: writing the changed cells where
 * they are, shifting the display and writing what still differs, or clearing it and writing what is not blank.
 */
final class DdramPlanner {
    private final CellMap cells;
    private final PlanBuilder builder;
    private final Hd44780Shadow chip;
    private final Sweep sweep;
    private final long shiftCost;
    private final long clearCost;

    private final PositionSet needed = new PositionSet(CellMap.POSITIONS);
    /** What DDRAM is to hold, by position. */
    private final int[] target = new int[CellMap.POSITIONS];

    private final Sweep.Steps steps = new Writes();
    private int farthestShift;

    DdramPlanner(CellMap cells, PlanBuilder builder, Bus bus, Timing timing) {
        this.cells = cells;
        this.builder = builder;
        this.farthestShift = cells.lineLength() / 2;
        this.chip = builder.chip();
        this.sweep = Sweep.withOneInstructionSeek(bus, timing, true);
        this.shiftCost = bus.cost(timing.nanos(Wait.INSTRUCTION), false);
        this.clearCost = bus.cost(timing.nanos(Wait.CLEAR), false);
    }

    void avoidShifts() {
        farthestShift = 0;
    }

    /** Gives the {@code chosen} cells their codes, or leaves them a code that looks the same. */
    void writeInPlace(int[] codes, boolean[] chosen) {
        aim(codes, chosen, 0);
        sweep.run(needed, chip.ddramCounter(), steps);
    }

    /** Gives every cell its code. A cell marked in {@code stay} never shows anything else on the way. */
    void writeCheapest(int[] codes, boolean[] stay) {
        long best = aim(codes, null, 0);
        int bestShift = 0;
        for (int distance = 1; distance <= farthestShift && distance * shiftCost < best; distance++) {
            for (int shift = distance; shift >= -distance; shift -= 2 * distance) {
                long cost = distance * shiftCost + aim(codes, null, shift);
                if (cost < best && (canWriteFirst(codes, stay, shift) || canShiftFirst(codes, stay, shift))) {
                    best = cost;
                    bestShift = shift;
                }
            }
        }
        if (clearCost < best && costAfterClear(codes, stay) < best - clearCost) {
            builder.add(Hd44780Instructions.CLEAR);
            bestShift = 0;
        }

        aim(codes, null, bestShift);
        boolean writeFirst = canWriteFirst(codes, stay, bestShift);
        shift(writeFirst ? 0 : bestShift);
        sweep.run(needed, chip.ddramCounter(), steps);
        shift(writeFirst ? bestShift : 0);
    }

    /**
     * Works out what DDRAM must hold after {@code shift} more shifts to the left, and returns the cost of writing it.
     * Only the {@code chosen} cells count, or all if that is null.
     */
    private long aim(int[] codes, boolean @Nullable [] chosen, int shift) {
        needed.clear();
        for (int position = 0; position < target.length; position++) {
            target[position] = chip.code(position);
        }
        for (int cell = 0; cell < codes.length; cell++) {
            int position = cells.position(cell, chip.shift() + shift);
            if ((chosen == null || chosen[cell]) && !looksAlike(target[position], codes[cell])) {
                target[position] = codes[cell];
                needed.add(position);
            }
        }
        return sweep.cost(needed, chip.ddramCounter());
    }

    /**
     * Returns the cost of the writes after a Clear. It is {@code Long.MAX_VALUE} if a cell that is not blank stays the
     * same, because Clear would make it blink.
     */
    private long costAfterClear(int[] codes, boolean[] stay) {
        needed.clear();
        for (int cell = 0; cell < codes.length; cell++) {
            if (codes[cell] != RomPatterns.SPACE) {
                if (stay[cell]) {
                    return Long.MAX_VALUE;
                }
                needed.add(cells.position(cell, 0));
            }
        }
        return sweep.cost(needed, 0);
    }

    /** Tells whether the staying cells hold still if the target is written and then shifted into place. */
    private boolean canWriteFirst(int[] codes, boolean[] stay, int shift) {
        return holdsStill(codes, stay, shift, true);
    }

    /** Tells whether the staying cells hold still if the old picture is shifted and then written over. */
    private boolean canShiftFirst(int[] codes, boolean[] stay, int shift) {
        return holdsStill(codes, stay, shift, false);
    }

    private boolean holdsStill(int[] codes, boolean[] stay, int shift, boolean written) {
        for (int step = Math.min(0, shift); step <= Math.max(0, shift); step++) {
            for (int cell = 0; cell < codes.length; cell++) {
                int position = cells.position(cell, chip.shift() + step);
                if (stay[cell] && !looksAlike(written ? target[position] : chip.code(position), codes[cell])) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean looksAlike(int code, int other) {
        return chip.patternOf(code) == chip.patternOf(other);
    }

    private void shift(int leftward) {
        for (int i = 0; i < Math.abs(leftward); i++) {
            builder.add(leftward > 0 ? Hd44780Instructions.SHIFT_LEFT : Hd44780Instructions.SHIFT_RIGHT);
        }
    }

    private final class Writes implements Sweep.Steps {
        @Override
        public void seek(int position) {
            builder.add(Hd44780Instructions.DDRAM_ADDRESS | cells.addressOf(position));
        }

        @Override
        public void write(int position) {
            builder.add(Hd44780Instructions.DATA | target[position]);
        }
    }
}
