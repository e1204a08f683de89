package dev.bezel;

import dev.bezel.state.Subscription;
import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The actions that wait for their time. Those due together run in the order in which they were added. Thread-safe. */
final class Timers {
    static final int MOST_TIMERS = 100_000;

    private final TreeSet<Timer> waiting =
            new TreeSet<>(Comparator.<Timer>comparingLong(timer -> timer.due).thenComparingLong(timer -> timer.number));
    private long added;

    private final class Timer implements Subscription {
        private final long number = added++;
        private final long period;
        private final Runnable action;
        private long due;

        Timer(long due, long period, Runnable action) {
            this.due = due;
            this.period = period;
            this.action = action;
        }

        @Override
        public void cancel() {
            synchronized (Timers.this) {
                waiting.remove(this);
            }
        }
    }

    /** A period of 0 runs the action once. */
    synchronized Subscription add(long dueNanos, long periodNanos, Runnable action) {
        Timer timer = new Timer(dueNanos, periodNanos, action);
        waiting.add(timer);
        return timer;
    }

    /** As {@link #add}, for the app's timers. Bezel's own are few, and must go on working when these are refused. */
    synchronized Subscription addWithinLimit(long dueNanos, long periodNanos, Runnable action) {
        if (waiting.size() >= MOST_TIMERS) {
            throw new IllegalStateException(
                    "Too many timers: " + MOST_TIMERS + " are waiting. Cancel those that you no longer need");
        }
        return add(dueNanos, periodNanos, action);
    }

    /** Returns when the next action is due, or {@link Long#MAX_VALUE} if none waits. */
    synchronized long nextDue() {
        return waiting.isEmpty() ? Long.MAX_VALUE : waiting.first().due;
    }

    /** Returns a number that tells the timers so far from later ones. */
    synchronized long mark() {
        return added;
    }

    /** Returns the action that has been due the longest, unless its timer was added after {@code mark}. */
    synchronized @Nullable Runnable takeDue(long now, long mark) {
        for (Timer timer : waiting) {
            if (timer.due > now) {
                break;
            }
            if (timer.number < mark) {
                return take(timer, now);
            }
        }
        return null;
    }

    /** A repeating timer stays on its grid, so it neither drifts nor makes up for the periods that it missed. */
    private Runnable take(Timer timer, long now) {
        waiting.remove(timer);
        if (timer.period > 0) {
            timer.due += ((now - timer.due) / timer.period + 1) * timer.period;
            waiting.add(timer);
        }
        return timer.action;
    }
}
