package dev.bezel;

import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Notices that nobody has touched the panel for a while. */
final class IdleTimer {
    private final TaskQueue tasks;
    private final BooleanSupplier busy;
    private final Runnable onIdle;
    private final State<Boolean> idle = State.of(false);
    private Subscription timer = () -> {};
    private Duration timeOut = Duration.ZERO;
    private long due;

    /** While {@code busy} holds, the panel counts as in use. */
    IdleTimer(TaskQueue tasks, BooleanSupplier busy, Runnable onIdle) {
        this.tasks = tasks;
        this.busy = busy;
        this.onIdle = onIdle;
    }

    Value<Boolean> isIdle() {
        return idle;
    }

    /** Zero is never. */
    void setTimeOut(Duration duration) {
        timeOut = duration;
        due = tasks.nanos() + TaskQueue.nanosOf(timeOut);
        checkIn(duration);
    }

    /** Notes a touch, and tells whether it ended the idleness. */
    boolean touch() {
        due = tasks.nanos() + TaskQueue.nanosOf(timeOut);
        boolean wasIdle = idle.get();
        if (wasIdle) {
            checkIn(timeOut);
            tasks.guarded(() -> idle.set(false));
        }
        return wasIdle;
    }

    Duration timeOut() {
        return timeOut;
    }

    /** Sees to it that idleness does not begin within {@code period}. If it has begun, it goes on. */
    void putOff(Duration period) {
        due = Math.max(due, tasks.nanos() + TaskQueue.nanosOf(period));
    }

    /** Touches only move the mark; the timer finds that out when it comes. */
    private void check() {
        Duration left = busy.getAsBoolean() ? timeOut : Duration.ofNanos(due - tasks.nanos());
        if (left.isNegative() || left.isZero()) {
            onIdle.run();
            idle.set(true);
        } else {
            checkIn(left);
        }
    }

    private void checkIn(Duration duration) {
        timer.cancel();
        if (!timeOut.isZero()) {
            timer = tasks.after(duration, this::check);
        }
    }
}
