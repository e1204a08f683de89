package dev.bezel;

import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The work that waits for the UI's thread: tasks from any thread, and timers. */
final class TaskQueue {
    /** A century is for ever, and sums of it still fit a long. */
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final TimeSource time;
    private final Timers timers = new Timers();
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Thread thread;
    private Consumer<RuntimeException> onFailure = failure -> {};

    TaskQueue(TimeSource time) {
        this.time = time;
    }

    long nanos() {
        return time.nanos();
    }

    void onFailure(Consumer<RuntimeException> handler) {
        onFailure = handler;
    }

    void runOnThisThread() {
        thread = Thread.currentThread();
    }

    /** Safe from any thread. */
    void wake() {
        LockSupport.unpark(thread);
    }

    /** Safe from any thread. */
    void post(Runnable task) {
        tasks.add(task);
        wake();
    }

    /** Safe from any thread. A period of zero runs the action once. */
    Subscription schedule(Duration delay, Duration period, Runnable action) {
        Timers.Timer timer = new Timers.Timer(nanos() + nanosOf(delay), nanosOf(period), () -> guarded(action));
        post(() -> timers.add(timer));
        return () -> {
            timer.cancel();
            post(() -> timers.remove(timer));
        };
    }

    /** Safe from any thread. */
    Subscription after(Duration delay, Runnable action) {
        return schedule(delay, Duration.ZERO, action);
    }

    /** Safe from any thread. Changes that come faster than they are handled make one call. */
    <T> Subscription follow(Value<T> value, Consumer<? super T> action) {
        AtomicBoolean queued = new AtomicBoolean();
        AtomicBoolean cancelled = new AtomicBoolean();
        Runnable changed = () -> {
            if (queued.compareAndSet(false, true)) {
                post(() -> {
                    queued.set(false);
                    if (!cancelled.get()) {
                        action.accept(value.get());
                    }
                });
            }
        };
        Subscription subscription = value.subscribe(changed);
        changed.run();
        return () -> {
            cancelled.set(true);
            subscription.cancel();
        };
    }

    void runTasks() {
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            guarded(task);
        }
    }

    void runTimers(long now) {
        timers.runDue(now);
    }

    /** Returns when there is next something to do. */
    long nextDue() {
        return tasks.isEmpty() ? timers.nextDue() : 0;
    }

    void guarded(Runnable code) {
        try {
            code.run();
        } catch (RuntimeException e) {
            onFailure.accept(e);
        }
    }

    private static long nanosOf(Duration duration) {
        return (duration.compareTo(FOR_EVER) > 0 ? FOR_EVER : duration).toNanos();
    }
}
