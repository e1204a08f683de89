package dev.bezel;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The one thread that looks in on all running loops, since a thread that is stuck cannot say so itself. It keeps to the
 * real clock, whatever clock a loop has. While no loop runs, it never wakes.
 */
final class Watchdog {
    static final Watchdog INSTANCE = new Watchdog();

    private final Set<Check> checks = ConcurrentHashMap.newKeySet();
    private final Thread thread = new Thread(null, this::watch, "bezel-watchdog", 0, false);
    /** How long the thread rests after its latest look. */
    private volatile long rest = Long.MAX_VALUE;

    @FunctionalInterface
    interface Check {
        /** Takes the time as {@link System#nanoTime} gives it, and returns in how many nanoseconds to look again. */
        long run(long now);
    }

    private Watchdog() {
        thread.setDaemon(true);
        thread.setContextClassLoader(null); // It outlives the app that happened to start it.
        thread.start();
    }

    void add(Check check) {
        checks.add(check);
    }

    void remove(Check check) {
        checks.remove(check);
    }

    /** Makes sure that the next look comes within {@code nanos}. */
    void lookWithin(long nanos) {
        if (rest > nanos) {
            LockSupport.unpark(thread);
        }
    }

    private void watch() {
        while (true) {
            rest = Long.MAX_VALUE; // Before the look, so that what happens during it asks for another.
            rest = runChecks();
            LockSupport.parkNanos(rest);
        }
    }

    private long runChecks() {
        long soonest = Long.MAX_VALUE;
        for (Check check : checks) {
            soonest = Math.min(soonest, check.run(System.nanoTime()));
        }
        return soonest;
    }
}
