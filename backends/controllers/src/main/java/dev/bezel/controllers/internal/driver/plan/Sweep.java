package dev.bezel.controllers.internal.driver.plan;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way to write some positions of a RAM whose address counter steps up after each write. Setting that
 * counter is called a <em>seek</em>.
 *
 * <p>Each needed position costs one write in any order, so all that can vary is how the counter reaches each run of
 * neighbouring positions. It can seek there, or it can rewrite the gap before the run with the bytes that are already
 * in it. The choice for one run does not affect the others, so taking the cheaper way each time is optimal.
 *
 * <p>The sweep starts where the counter is, and comes round to the earlier positions last. That treats the counter as
 * the end of one more run, which can only shorten a gap.
 */
public final class Sweep {
    /** A counter whose value is not known or not to be relied on. */
    public static final int UNKNOWN = -1;

    private final long writeCost;
    private final long seekCost;
    private final long resumeCost;
    private final boolean wraps;

    /** Receives the steps of a sweep. */
    public interface Steps {
        void seek(int position);

        void write(int position);
    }

    /**
     * Makes a sweep for one kind of RAM on one bus.
     *
     * @param writeCost the cost of a write that follows a write
     * @param seekCost what a seek between two writes adds
     * @param wraps whether the counter goes from the last position to the first
     */
    public Sweep(long writeCost, long seekCost, boolean wraps) {
        this(writeCost, seekCost, 0, wraps);
    }

    /**
     * Makes a sweep for a bus on which even writing at the current counter has a cost to begin. {@code resumeCost} is
     * that cost, and {@code seekCost} includes it.
     */
    public Sweep(long writeCost, long seekCost, long resumeCost, boolean wraps) {
        this.resumeCost = resumeCost;
        this.writeCost = writeCost;
        this.seekCost = seekCost;
        this.wraps = wraps;
    }

    /** Returns a sweep for a chip that seeks with one instruction. */
    public static Sweep withOneInstructionSeek(Bus bus, Timing timing, boolean wraps) {
        int write = bus.cost(timing.nanos(Wait.DATA), false);
        int switchBack = bus.cost(timing.nanos(Wait.DATA), true) - write;
        return new Sweep(write, (long) bus.cost(timing.nanos(Wait.INSTRUCTION), true) + switchBack, wraps);
    }

    /**
     * Returns a sweep for a serial chip that is never busy. Writing a position takes {@code writeBytes} bytes, and a
     * seek takes {@code seekCommands} commands.
     */
    public static Sweep serial(Bus bus, int writeBytes, int seekCommands, boolean wraps) {
        long one = bus.cost(0, false);
        long change = bus.cost(0, true) - one;
        return new Sweep(writeBytes * one, seekCommands * one + 2 * change, change, wraps);
    }

    public long writeCost() {
        return writeCost;
    }

    public long seekCost() {
        return seekCost;
    }

    /** Returns the cost of the sweep. A counter outside the positions counts as unknown. */
    public long cost(PositionSet needed, int counter) {
        int origin = origin(needed, counter);
        return sweep(needed, origin, null) + (origin == UNKNOWN ? 0 : resumeCost);
    }

    /** Gives the sweep's steps to {@code steps}. */
    public void run(PositionSet needed, int counter, Steps steps) {
        sweep(needed, origin(needed, counter), steps);
    }

    /** Returns the counter, unless it pays to ignore it. */
    private int origin(PositionSet needed, int counter) {
        if (counter < 0 || counter >= needed.length()) {
            return UNKNOWN;
        }
        return resumeCost > 0 && resumeCost + sweep(needed, counter, null) > sweep(needed, UNKNOWN, null)
                ? UNKNOWN
                : counter;
    }

    private long sweep(PositionSet needed, int origin, @Nullable Steps steps) {
        int length = needed.length();
        int at = origin;
        int turn = at != UNKNOWN ? at : wraps ? afterWidestGap(needed) : 0;
        long cost = 0;
        for (int lap = 0; lap < 2; lap++) {
            int limit = lap == 0 ? length : turn;
            int start = needed.nextMember(lap == 0 ? turn : 0);
            while (start < limit) {
                int end = Math.min(needed.nextGap(start), limit);
                cost += enter(at, start, length, steps) + (end - start) * writeCost;
                for (int position = start; steps != null && position < end; position++) {
                    steps.write(position);
                }
                at = end;
                start = needed.nextMember(end);
            }
        }
        return cost;
    }

    /**
     * Returns where to start when the counter wraps round and its value is unknown. One seek is needed in any case, so
     * it is used to skip the widest gap.
     */
    private static int afterWidestGap(PositionSet needed) {
        int first = needed.nextMember(0);
        int best = 0;
        int widest = 0;
        for (int start = first; start < needed.length(); ) {
            int end = needed.nextGap(start);
            start = needed.nextMember(end);
            boolean wrapped = start == needed.length();
            int gap = start - end + (wrapped ? first : 0);
            if (gap >= widest) {
                widest = gap;
                best = wrapped ? first : start;
            }
        }
        return best;
    }

    private long enter(int at, int start, int length, @Nullable Steps steps) {
        int gap = start >= at ? start - at : start - at + length;
        if (at == UNKNOWN || (start < at && !wraps) || gap * writeCost >= seekCost) {
            if (steps != null) {
                steps.seek(start);
            }
            return seekCost;
        }
        for (int i = 0; steps != null && i < gap; i++) {
            steps.write((at + i) % length);
        }
        return gap * writeCost;
    }
}
