package dev.bezel.repair;

import dev.bezel.display.Display;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/**
 * Runs a display's slices of repair at the spacing that it asks for. A slice that starts late does not put off the
 * later ones, so a round takes no longer on a busy computer. One thread uses it at a time.
 *
 * <p>On a slow bus the slices are spaced further apart, to keep repair under 3% of the time. For that, a slice counts
 * as no longer than the median of the last few, because a single long one only means that another process had the
 * processor.
 */
public final class RepairSchedule {
    /** From the start of one slice to the next is at least this many times the first one's length. */
    private static final int SPACING_FACTOR = 36;
    /** No more lost time than this is made up for. */
    private static final long MOST_LAG_NANOS = Duration.ofSeconds(1).toNanos();

    private final Display display;
    private final TimeSource time;
    private final long[] lengths = new long[5];
    private int oldest;
    /** When the next slice would start if nothing ever held one up. */
    private long planned;

    private long due;

    /** Makes a schedule whose first slice is due now. */
    public RepairSchedule(Display display, TimeSource time) {
        this.display = display;
        this.time = time;
        restart();
    }

    /** Returns when the next slice is due, or {@link Long#MAX_VALUE} if the display needs none. */
    public long due() {
        return due;
    }

    /** Makes a slice due now. Call it when the display wakes, since it asks for few slices while it sleeps. */
    public void restart() {
        planned = time.nanos();
        due = planned;
    }

    /** Runs one slice, and works out when the next is due. If the display fails, this one stays due. */
    public void runSlice() {
        long start = time.nanos();
        Optional<Duration> spacing = display.repair();
        if (spacing.isEmpty()) {
            due = Long.MAX_VALUE;
            return;
        }
        long length = time.nanos() - start;
        lengths[oldest] = length;
        oldest = (oldest + 1) % lengths.length;
        planned = Math.max(planned, start - MOST_LAG_NANOS) + spacing.get().toNanos();
        due = Math.max(planned, start + SPACING_FACTOR * Math.min(length, medianLength()));
    }

    private long medianLength() {
        long[] sorted = lengths.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
