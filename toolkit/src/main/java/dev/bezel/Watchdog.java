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
    private volatile boolean dormant;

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
        if (dormant) {
            lookNow();
        }
    }

    void remove(Check check) {
        checks.remove(check);
    }

    void lookNow() {
        LockSupport.unpark(thread);
    }

    private void watch() {
        while (true) {
            dormant = true; // Before the look, so that a check that is added during it is not missed.
            long rest = runChecks();
            dormant = rest == Long.MAX_VALUE;
            LockSupport.parkNanos(rest);
        }
    }

    private long runChecks() {
        long rest = Long.MAX_VALUE;
        for (Check check : checks) {
            rest = Math.min(rest, check.run(System.nanoTime()));
        }
        return rest;
    }
}
