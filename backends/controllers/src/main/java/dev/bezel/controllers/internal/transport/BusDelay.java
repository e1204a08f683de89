package dev.bezel.controllers.internal.transport;

import dev.bezel.time.TimeSource;

/** Waits for a bus, either precisely by spinning or cheaply by sleeping. */
final class BusDelay {
    /** A sleep takes about 30 µs of processor time, and overruns by more, so shorter waits are better spun. */
    private static final long WORTH_SLEEPING_NANOS = 50_000;

    private BusDelay() {}

    /** Returns no earlier than {@code deadline}. A {@code leisurely} wait sleeps, and may be 0.1 ms late. */
    static void until(TimeSource time, long deadline, boolean leisurely) {
        if (leisurely && deadline - time.nanos() > WORTH_SLEEPING_NANOS) {
            time.idleUntil(deadline);
        }
        time.waitUntil(deadline);
    }
}
