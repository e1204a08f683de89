package dev.bezel.controllers.internal.transport;

import dev.bezel.time.TimeSource;

/** Waits for a bus, either precisely by spinning or cheaply by sleeping. */
final class BusDelay {
    /** Below this, sleeping costs more processor time than spinning. */
    private static final long WORTH_SLEEPING_NANOS = 8_000;

    private BusDelay() {}

    /** Returns no earlier than {@code deadline}. A {@code leisurely} wait sleeps, and may be 0.1 ms late. */
    static void until(TimeSource time, long deadline, boolean leisurely) {
        if (leisurely && deadline - time.nanos() > WORTH_SLEEPING_NANOS) {
            time.idleUntil(deadline);
        }
        time.waitUntil(deadline);
    }
}
