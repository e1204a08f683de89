package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.Keys;
import dev.bezel.settings.Settings;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Runs an app on a display: takes keys, runs timers, and flushes a frame when something changed.
 *
 * <p>The thread that calls {@link #run} or {@link #runFor} is the UI's thread. Keys wait in a queue while a frame is
 * being sent, so a slow bus drops frames but never keys. An exception from the app is logged and shown, and the UI goes
 * on. So it does while the display cannot be reached, which it keeps trying.
 */
public final class UiLoop implements AutoCloseable {
    private final TimeSource time;
    private final TaskQueue tasks;
    private final CurrentApp app;
    private final KeyRepeater keys;
    private volatile boolean stopped;

    /** Builds the app, to run in real time with settings that are not stored. Nothing is shown until the loop runs. */
    public UiLoop(App app, Display display) {
        this(app, display, TimeSource.system(), Settings.inMemory());
    }

    /** Builds the app. The caller closes the settings and the display after the loop. */
    public UiLoop(App app, Display display, TimeSource time, Settings settings) {

        this.time = time;
        this.tasks = new TaskQueue(time);
        this.app = new CurrentApp(app, display, time, settings, this::stop);
        this.keys = new KeyRepeater(tasks, () -> this.app.get().idle.touch(), this.app::press);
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

    /** Also passes each exception of the app that is logged to {@code listener}, on the UI's thread. */
    public void onFailure(Consumer<Exception> listener) {
        tasks.post(() -> app.onFailure(listener));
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
     * it when no run is under way.
     */
    @Override
    public void close() {
        stop();
        runTasks();
        if (app.get().navigator.showGoodbye()) {
            app.get().showFrame();
        }
        app.get().close();
    }

    private void runUntil(long deadline) {
        tasks.runOnThisThread();
        while (true) {
            long now = time.nanos();
            runTasks();
            keys.handleWaiting();
            tasks.runTimers(now);
            app.get().tasks.runTimers(now);
            runTasks();
            if (now >= deadline || stopped || Thread.currentThread().isInterrupted()) {
                app.get().views.paint();
                runTasks(); // Painting may have failed, and that should show.
                app.get().showFrame();
                return;
            }
            app.get().showFrameIfDue(now);
            if (!keys.isWaiting()) {
                app.get().views.repairIfDue();
            }
            // Checked after the frame, because a bus that waits can use up the permit of a wake.
            if (!keys.isWaiting() && !stopped) {
                time.idleUntil(
                        Math.min(deadline, Math.min(tasks.nextDue(), app.get().nextDue())));
            }
        }
    }

    private void runTasks() {
        tasks.runTasks();
        app.get().runTasks();
    }
}
