package dev.bezel.controllers.internal.transport;

import dev.bezel.time.TimeSource;

/** Waits for a bus, either precisely by spinning or cheaply by sleeping. */
final class BusDelay {
    /**
     * Shorter waits are spun. A sleep takes about 30 µs of processor time itself, and on a busy computer it overruns by
     * so much that one for each byte would make repair late.
     */
    private static final long WORTH_SLEEPING_NANOS = 100_000;

    private BusDelay() {}

    /** Returns no earlier than {@code deadline}. A {@code leisurely} wait sleeps, and may be 0.1 ms late. */
    static void until(TimeSource time, long deadline, boolean leisurely) {
        if (leisurely && deadline - time.nanos() > WORTH_SLEEPING_NANOS) {
            time.idleUntil(deadline);
        }
        time.waitUntil(deadline);
    }
}
