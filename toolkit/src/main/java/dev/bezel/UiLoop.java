package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.Keys;
import dev.bezel.settings.Settings;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs an app on a display: takes keys, runs timers, and flushes a frame when something changed.
 *
 * <p>The thread that calls {@link #run} or {@link #runFor} is the UI's thread. Keys wait in a queue while a frame is
 * being sent, so a slow bus drops frames but never keys. An exception from the app is logged and shown, and the UI goes
 * on. So it does while the display cannot be reached, which it keeps trying. An {@link Error} ends the run: {@link
 * #run} throws it.
 */
public final class UiLoop implements AutoCloseable {
    /** How long a run that has reached its end goes on with the work that was waiting by then. */
    private static final long LAST_TURN_NANOS = Duration.ofMillis(500).toNanos();
    /** After this many turns with no rest, the app counts as always busy. */
    private static final int MOST_BUSY_TURNS = 100;

    private final TimeSource time;
    private final UiThread thread;
    /** The loop's own work, which outlasts a replaced app. */
    private final TaskQueue tasks;

    private final CurrentApp app;
    private final KeyRepeater keys;
    private final BooleanSupplier keyWaiting;
    private final KeyQueue inputs;
    private final List<Runnable> awaitingFrame = new ArrayList<>();
    private volatile boolean stopped;
    private int busyTurns;
    private @Nullable Error fatal;

    /** Builds the app, to run in real time with settings that are not stored. Nothing is shown until the loop runs. */
    public UiLoop(App app, Display display) {
        this(app, display, TimeSource.system(), Settings.inMemory());
    }

    /** Builds the app. The caller closes the settings and the display after the loop. */
    public UiLoop(App app, Display display, TimeSource time, Settings settings) {
        this.time = time;
        this.thread = new UiThread(time);
        this.inputs = new KeyQueue(thread);
        thread.stalls.afterStall(inputs::invalidate);
        this.app = new CurrentApp(app, new RunningApp.Loop(display, thread, inputs, this::stop), settings);
        this.tasks = new TaskQueue(thread, this.app::report);
        this.keys = new KeyRepeater(inputs, tasks, this.app);
        this.keyWaiting = keys::isWaiting;
        display.interruptRepairWhen(keyWaiting);
    }

    /** Returns the means to mirror, inspect and replace the app. Call it before the first run. */
    public Design design() {
        app.keepHistory();
        return new Design(tasks, app);
    }

    /** Returns where input goes. */
    public Keys keys() {
        return keys;
    }

    /**
     * Runs {@code action} on the UI's thread, once the keys given so far have been handled and the display has been
     * brought up to date. Safe from any thread.
     */
    public void whenShown(Runnable action) {
        inputs.add(input -> awaitingFrame.add(action));
    }

    /** Also passes each exception of the app that is logged to {@code listener}, on the UI's thread. */
    public void onFailure(Consumer<Exception> listener) {
        tasks.command(() -> app.onFailure(listener));
    }

    /**
     * Calls {@code handler} while one action, timer or frame has held the UI's thread up for longer than {@code limit}
     * on the real clock, about ten times a second. It is called on another thread, with the place where the UI is
     * stuck, such as {@code Oven.java:12}. A display gets at least 10 seconds, since a slow bus is no fault.
     */
    public void onStall(Duration limit, Consumer<String> handler) {
        if (limit.compareTo(Duration.ofMillis(100)) < 0) {
            throw new IllegalArgumentException("A stall limit must be 100 ms or more, not " + limit);
        }
        thread.stalls.onStall(TaskQueue.nanosOf(limit), handler);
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
        tasks.wake();
    }

    /**
     * Discards an edit, shows the app's {@linkplain Ui#goodbye goodbye} if it has one, and lets go of its values. Call
     * it when no run is under way. After an {@link Error} it shows that instead, so that the panel does not look alive.
     */
    @Override
    public void close() {
        stop();
        thread.run(() -> {
            try {
                keys.abandonHeldKeys();
                if (fatal == null) {
                    runTasks(LAST_TURN_NANOS);
                }
                app.get().showLastScreen(fatal);
            } finally {
                app.get().close();
            }
        });
    }

    private void runUntil(long deadline) {
        try {
            thread.run(() -> {
                boolean more = true;
                while (more) {
                    more = takeTurn(deadline);
                }
            });
        } catch (Error e) {
            fatal = e;
            throw e;
        }
    }

    /** Gives tasks, keys, timers and the display a slice of time each, and tells whether the run goes on. */
    private boolean takeTurn(long deadline) {
        long now = time.nanos();
        long patience = now >= deadline ? LAST_TURN_NANOS : TaskQueue.SLICE_NANOS;
        runTasks(patience);
        boolean keyed = keys.isWaiting();
        keys.handleWaiting(patience);
        if (keyed) {
            app.get().views.keysHandled();
        }
        tasks.runTimers(now, patience);
        app.get().tasks.runTimers(now, patience);
        runTasks(TaskQueue.SLICE_NANOS);
        if (now >= deadline || stopped || Thread.currentThread().isInterrupted()) {
            app.get().views.paint();
            runTasks(0); // Painting may have failed, and that should show.
            if (stopped) {
                app.get().views.endGlides(); // No later frame would finish them.
            }
            showFrame();
            return false;
        }
        if (awaitingFrame.isEmpty()) {
            app.get().showFrameIfDue(time.nanos(), keyWaiting);
        } else {
            showFrame();
        }
        if (!keys.isWaiting()) {
            app.get().views.repairIfDue();
        }
        // Checked after the frame, because a bus that waits can use up the permit of a wake.
        if (!keys.isWaiting() && !stopped) {
            rest(now, deadline);
        }
        return true;
    }

    private void showFrame() {
        app.get().showFrame();
        awaitingFrame.forEach(tasks::guarded);
        awaitingFrame.clear();
    }

    /**
     * Virtual time passes only in a rest, so an app that is always busy is made to take one, or no timer would come. On
     * the real clock, each new task ends such a rest at once.
     */
    private void rest(long turnStart, long deadline) {
        long due = Math.min(tasks.nextDue(), app.get().nextDue());
        busyTurns = due > turnStart ? 0 : Math.min(MOST_BUSY_TURNS, busyTurns + 1);
        if (busyTurns == MOST_BUSY_TURNS) {
            due = turnStart + TaskQueue.SLICE_NANOS;
        }
        time.idleUntil(Math.min(deadline, due));
    }

    private void runTasks(long patienceNanos) {
        tasks.runTasks(patienceNanos);
        app.get().tasks.runTasks(patienceNanos);
    }
}
