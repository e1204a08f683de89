package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.Key;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs an app on a display: takes keys, runs timers, and flushes a frame when something changed.
 *
 * <p>The thread that calls {@link #run} or {@link #runFor} is the UI's thread. Keys wait in a queue while a frame is
 * being sent, so a slow bus drops frames but never keys. An exception from the app or the display ends the run.
 */
public final class UiLoop implements AutoCloseable {
    /** Liquid crystal is far slower than this, so more frames would only cost bus time. */
    private static final long SHORTEST_FRAME_NANOS = Duration.ofSeconds(1).toNanos() / 60;

    private final Display display;
    private final TimeSource time;
    private final Timers timers = new Timers();
    private final WidgetTree tree;
    private final Queue<Key> keys = new ConcurrentLinkedQueue<>();
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Thread thread;
    private volatile boolean stopped;
    /** True from painting a picture until the display has taken it. */
    private boolean unsent = true;

    private long nextFrame;

    /** Builds the app, to run in real time. Nothing is shown until the loop runs. */
    public UiLoop(App app, Display display) {
        this(app, display, TimeSource.system());
    }

    /** Builds the app, to run in the given time. Nothing is shown until the loop runs. */
    public UiLoop(App app, Display display, TimeSource time) {
        this.display = display;
        this.time = time;
        Screens screens = new Screens();
        this.tree = new WidgetTree(screens, display.geometry(), this::wake);
        Widget first = app.build(new Ui(this, screens, timers, time));
        screens.open(Objects.requireNonNull(first, "App.build returned null. Return the first screen"));
    }

    /** Queues a key. Safe from any thread. */
    public void press(Key key) {
        keys.add(key);
        wake();
    }

    /** Runs until {@link #stop} or an interrupt. While nothing changes, the thread sleeps. */
    public void run() {
        runUntil(Long.MAX_VALUE);
    }

    /** Runs for a while, and ends with the display up to date. Zero handles what is waiting and shows the result. */
    public void runFor(Duration duration) {
        runUntil(time.nanos() + duration.toNanos());
    }

    /** Ends the current run after its frame; later runs only bring the display up to date. Safe from any thread. */
    public void stop() {
        stopped = true;
        wake();
    }

    /** Lets go of the app's values. Call it when no run is under way. The display stays open. */
    @Override
    public void close() {
        stop();
        tree.close();
    }

    /** Safe from any thread. */
    void post(Runnable task) {
        tasks.add(task);
        wake();
    }

    private void runUntil(long deadline) {
        thread = Thread.currentThread();
        while (true) {
            long now = time.nanos();
            handleEvents(now);
            if (now >= deadline || stopped || Thread.currentThread().isInterrupted()) {
                showFrame();
                return;
            }
            if (now >= nextFrame) {
                showFrame();
            }
            // Checked after the frame, because a bus that waits can use up the permit of a wake.
            if (keys.isEmpty() && tasks.isEmpty() && !stopped) {
                long frameDue = tree.isStale() ? nextFrame : Long.MAX_VALUE;
                time.idleUntil(Math.min(deadline, Math.min(timers.nextDue(), frameDue)));
            }
        }
    }

    private void handleEvents(long now) {
        runTasks();
        for (Key key = keys.poll(); key != null; key = keys.poll()) {
            tree.press(key);
            runTasks(); // The next key belongs to the screen that this one opened.
        }
        timers.runDue(now);
        runTasks();
    }

    private void runTasks() {
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
    }

    private void showFrame() {
        if (tree.isStale()) {
            nextFrame = time.nanos() + SHORTEST_FRAME_NANOS;
            unsent |= !tree.paint().isEmpty();
        }
        if (unsent) {
            display.flush(tree.picture());
            unsent = false;
        }
    }

    private void wake() {
        LockSupport.unpark(thread);
    }
}
