package dev.bezel.controllers.internal.design;

import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;

/**
 * The clock of an emulated bus that someone watches. Each wait counts exactly, so bus times have no jitter, and yet the
 * bus is never noticeably faster than a real one.
 */
final class PacedTime implements TimeSource {
    private static final long GREATEST_LEAD_NANOS = 1_000_000;

    private final TimeSource real;
    private final VirtualTime exact = new VirtualTime();

    PacedTime(TimeSource real) {
        this.real = real;
        catchUp();
    }

    /** Skips the time in which the bus was idle. */
    void catchUp() {
        exact.waitUntil(real.nanos());
    }

    @Override
    public long nanos() {
        return exact.nanos();
    }

    @Override
    public void waitUntil(long deadline) {
        exact.waitUntil(deadline);
        if (deadline - real.nanos() > GREATEST_LEAD_NANOS) {
            real.waitUntil(deadline);
        }
    }

    @Override
    public void idleUntil(long deadline) {
        waitUntil(deadline);
    }
}
