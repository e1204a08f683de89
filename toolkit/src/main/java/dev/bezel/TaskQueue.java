package dev.bezel;

import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work that waits for the UI's thread: tasks and timers. Any thread may add to it. It is done a slice of time at a
 * go, so that keys and frames get their turn however much of it there is.
 */
final class TaskQueue {
    /** About one frame. */
    static final long SLICE_NANOS = Duration.ofMillis(20).toNanos();

    /** Tasks may post more. This many of those join a slice, which on virtual time would otherwise never end. */
    private static final int MOST_LATER_TASKS = 1_000;
    /** A century is for ever, and sums of it still fit a long. */
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    final UiThread thread;
    private final Timers timers = new Timers();
    private final WaitingTasks waiting = new WaitingTasks();
    private final Consumer<RuntimeException> onFailure;

    TaskQueue(UiThread thread, Consumer<RuntimeException> onFailure) {
        this.thread = thread;
        this.onFailure = onFailure;
    }

    static long nanosOf(Duration duration) {
        return (duration.compareTo(FOR_EVER) > 0 ? FOR_EVER : duration).toNanos();
    }

    long nanos() {
        return thread.time.nanos();
    }

    void wake() {
        thread.wake();
    }

    /** Queues code of the app's, or throws if too much of it is waiting. */
    void post(Runnable task) {
        waiting.addPost(Objects.requireNonNull(task, "A task cannot be null"));
        wake();
    }

    /** Queues a short step that the app has asked for, or throws if too many are waiting. */
    void command(Runnable step) {
        command(null, step);
    }

    /** As {@link #command(Runnable)}, but in place of a waiting step with an equal key. */
    void command(@Nullable Object key, Runnable step) {
        waiting.addCommand(key, step);
        wake();
    }

    /** Queues a short step of which only the latest for each key matters. It is never refused. */
    void latest(Object key, Runnable step) {
        waiting.addCommandPastLimit(key, step);
        wake();
    }

    /** A period of zero runs the action once. */
    Subscription schedule(Duration delay, Duration period, Runnable action) {
        Subscription timer = timers.add(nanos() + nanosOf(delay), nanosOf(period), action);
        wake();
        return timer;
    }

    /** As {@link #schedule}, for a timer that the app asks for. It throws if too many are waiting. */
    Subscription scheduleWithinLimit(Duration delay, Duration period, Runnable action) {
        Subscription timer = timers.addWithinLimit(nanos() + nanosOf(delay), nanosOf(period), action);
        wake();
        return timer;
    }

    Subscription after(Duration delay, Runnable action) {
        return schedule(delay, Duration.ZERO, action);
    }

    /** Calls {@code action} soon, and again whenever the value differs from the one that it last got. */
    <T> Subscription follow(Value<T> value, Consumer<? super T> action) {
        return new Follower<>(value, action, task -> {
                    waiting.addPostPastLimit(task);
                    wake();
                })
                .start();
    }

    /**
     * Runs the waiting tasks in their order for about {@code patienceNanos}, and those that they post for what is left
     * of a slice. The commands run in any case, so that a flood of posts cannot hold back a screen or an alarm.
     */
    void runTasks(long patienceNanos) {
        if (waiting.isEmpty()) {
            return;
        }
        long start = nanos();
        long mark = waiting.mark();
        runUntil(start + patienceNanos, () -> waiting.take(mark));
        if (nanos() - start < SLICE_NANOS) {
            runUntil(start + SLICE_NANOS, () -> waiting.take(mark + MOST_LATER_TASKS));
        }
        long commandMark = waiting.mark();
        runUntil(Long.MAX_VALUE, () -> waiting.takeCommand(commandMark));
    }

    /** Runs the timers that are due at {@code now}, for about {@code patienceNanos}. The others stay due. */
    void runTimers(long now, long patienceNanos) {
        if (timers.nextDue() <= now) {
            long mark = timers.mark();
            runUntil(nanos() + patienceNanos, () -> timers.takeDue(now, mark));
        }
    }

    /** Returns when there is next something to do. */
    long nextDue() {
        return waiting.isEmpty() ? timers.nextDue() : 0;
    }

    /** Runs code of the app's. What it throws is reported, and so is a stall. */
    void guarded(Runnable code) {
        try {
            thread.stalls.runApp(code);
        } catch (RuntimeException e) {
            onFailure.accept(e);
        }
    }

    private void runUntil(long deadline, Supplier<@Nullable Runnable> next) {
        for (Runnable task = next.get(); task != null; task = nanos() < deadline ? next.get() : null) {
            guarded(task);
        }
    }
}
