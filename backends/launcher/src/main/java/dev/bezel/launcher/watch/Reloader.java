package dev.bezel.launcher.watch;

import dev.bezel.App;
import dev.bezel.Design;
import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.log.UserStackFrame;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Watches an app's source on a thread of its own, and puts each version that works in place of the last. */
public final class Reloader implements AutoCloseable {
    /** What shows while no version works. */
    public static final App NO_APP = ui -> Widgets.label("No app yet");

    /** A change counts once it has stood for one such pause, so that a save or a build is seen whole. */
    private static final long POLL_NANOS = Duration.ofMillis(60).toNanos();
    /** In a large project the pause grows, so that polling takes about a tenth of a processor at most. */
    private static final int PAUSE_PER_POLL = 10;

    private static final Duration STUCK = Duration.ofSeconds(2);
    /** About a second's worth. */
    private static final int MOST_INTERRUPTS = 10;

    private static final double FULL_HEAP = 0.8;

    private final AppSource source;
    private final Design design;
    private final Listener listener;
    private final RunningVersion running;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread watcher = new Thread(this::watch, "bezel-watch");
    /** The latest version that has compiled, until the UI's thread takes it. */
    private final AtomicReference<@Nullable Waiting> waiting = new AtomicReference<>();

    private final AtomicBoolean isStuck = new AtomicBoolean();

    private record Waiting(AppVersion version, Runnable whenShown, AtomicInteger interrupts) {}

    /** Hears how reloads go, on any thread. */
    public interface Listener {
        /** A version has compiled, so earlier problems are past. */
        void replacing();

        /** {@code took} counts from when the change was first seen. */
        void reloaded(Duration took);

        void refused(String problem);

        /** The app holds up the UI's thread. */
        void stuck(String problem);

        /** It has stopped doing so. */
        void unstuck();
    }

    public Reloader(AppSource source, UiLoop loop, Listener listener) {
        this.source = source;
        this.design = loop.design();
        this.listener = listener;
        this.running = new RunningVersion(design, listener::refused);
        loop.onStall(STUCK, this::stalled);
    }

    /** Loads the app on the UI's thread, or throws {@link IllegalArgumentException} with file and line. */
    public App loadOnce() {
        return running.install(source.load());
    }

    /** Has the loop start with the app, if that works, and starts to watch it. */
    public void loadAndWatch() {
        load(() -> {});
        watcher.setDaemon(true);
        watcher.start();
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            watcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        running.close();
    }

    private void watch() {
        OptionalLong changedAt = OptionalLong.empty();
        try {
            for (long pause = POLL_NANOS; !closed.await(pause, TimeUnit.NANOSECONDS); ) {
                long start = System.nanoTime();
                boolean changed = source.hasChanged();
                pause = Math.max(POLL_NANOS, PAUSE_PER_POLL * (System.nanoTime() - start));
                if (changed) {
                    changedAt = OptionalLong.of(start);
                } else if (changedAt.isPresent()) {
                    long since = changedAt.getAsLong();
                    changedAt = OptionalLong.empty();
                    load(() -> listener.reloaded(Duration.ofNanos(System.nanoTime() - since)));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void load(Runnable whenShown) {
        try {
            waiting.set(new Waiting(source.load(), whenShown, new AtomicInteger()));
            design.post(this::installWaiting);
        } catch (IllegalArgumentException e) {
            listener.refused(String.valueOf(e.getMessage()));
        } catch (RuntimeException compilerCrashed) {
            listener.refused(UserStackFrame.describe(compilerCrashed));
        }
    }

    private void installWaiting() {
        Waiting next = waiting.getAndSet(null);
        if (next == null) {
            return;
        }
        listener.replacing();
        try {
            running.install(next.version());
            next.whenShown().run();
        } catch (IllegalArgumentException e) {
            if (waiting.get() == null) { // Otherwise it is out of date, and may just have been broken off.
                running.recover();
                listener.refused(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Slow code may yet finish, so it is broken off only for a newer version, or before it fills the heap. */
    void stalled(String where) {
        if (!isStuck.getAndSet(true)) {
            listener.stuck("The app is stuck at " + where + ". The next save breaks it off");
            design.post(() -> {
                isStuck.set(false);
                listener.unstuck();
            });
        }
        Waiting next = waiting.get();
        Runtime heap = Runtime.getRuntime();
        if (next != null || heap.totalMemory() - heap.freeMemory() > FULL_HEAP * heap.maxMemory()) {
            LoopGuard.breakWhile(design.interrupt());
        }
        if (next != null && next.interrupts().incrementAndGet() == MOST_INTERRUPTS) {
            listener.stuck("The app is stuck at " + where + ", in code that cannot be broken off. Start it again");
        }
    }
}
