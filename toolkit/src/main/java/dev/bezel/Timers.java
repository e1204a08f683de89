package dev.bezel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The actions that wait for their time. Those due together run in the order in which they were added. */
final class Timers {
    private final List<Timer> waiting = new ArrayList<>();

    static final class Timer {
        private final long period;
        private final Runnable action;
        private long due;
        private volatile boolean cancelled;

        /** A period of 0 runs the action once. */
        Timer(long dueNanos, long periodNanos, Runnable action) {
            this.due = dueNanos;
            this.period = periodNanos;
            this.action = action;
        }

        /** Safe from any thread. */
        void cancel() {
            cancelled = true;
        }
    }

    void add(Timer timer) {
        waiting.add(timer);
    }

    void remove(Timer timer) {
        waiting.remove(timer);
    }

    /** Returns when the next action is due, or {@link Long#MAX_VALUE} if none waits. */
    long nextDue() {
        long next = Long.MAX_VALUE;
        for (Timer timer : waiting) {
            next = Math.min(next, timer.due);
        }
        return next;
    }

    void runDue(long now) {
        List<Timer> due = waiting.stream()
                .filter(timer -> timer.due <= now)
                .sorted(Comparator.comparingLong(timer -> timer.due))
                .toList();
        for (Timer timer : due) {
            if (timer.period == 0) {
                waiting.remove(timer);
            } else {
                timer.due += ((now - timer.due) / timer.period + 1) * timer.period;
            }
            if (!timer.cancelled) {
                timer.action.run();
            }
        }
    }
}
