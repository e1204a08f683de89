package dev.bezel.time;

import java.util.concurrent.locks.LockSupport;

/** Real time. */
final class SystemTime implements TimeSource {
    static final SystemTime INSTANCE = new SystemTime();

    /**
     * On Linux a parked thread wakes about 0.1 ms late, which is longer than most bus waits. So the last part of a wait
     * is spent in a busy loop.
     */
    private static final long SPUN_NANOS = 200_000;

    private final long origin = System.nanoTime();

    private SystemTime() {}

    @Override
    public long nanos() {
        return System.nanoTime() - origin;
    }

    @Override
    public void waitUntil(long deadline) {
        for (long now = nanos(); now < deadline; now = nanos()) {
            if (deadline - now > SPUN_NANOS) {
                LockSupport.parkNanos(deadline - now - SPUN_NANOS);
            } else {
                Thread.onSpinWait();
            }
        }
    }

    @Override
    public void idleUntil(long deadline) {
        LockSupport.parkNanos(deadline - nanos());
    }
}
