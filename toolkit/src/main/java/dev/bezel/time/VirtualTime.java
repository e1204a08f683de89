package dev.bezel.time;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A simulated clock. It starts at 0 and moves only when someone waits: the wait returns at once, and the clock jumps
 * forward by exactly the time waited. Thread-safe.
 */
public final class VirtualTime implements TimeSource {
    private final AtomicLong now = new AtomicLong();

    /** Makes a clock that stands at 0. */
    public VirtualTime() {}

    @Override
    public long nanos() {
        return now.get();
    }

    @Override
    public void waitUntil(long deadline) {
        now.accumulateAndGet(deadline, Math::max);
    }

    @Override
    public void idleUntil(long deadline) {
        waitUntil(deadline);
    }
}
