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
    private final TaskQueue events;
    private final Panes panes;
    private final KeyRepeater keyboard;
    private volatile boolean stopped;

    /** Builds the app, to run in real time with settings that are not stored. Nothing is shown until the loop runs. */
    public UiLoop(App app, Display display) {
        this(app, display, TimeSource.system(), Settings.inMemory());
    }

    /** Builds the app. The caller closes the settings and the display after the loop. */
    public UiLoop(App app, Display display, TimeSource time, Settings settings) {

        this.time = time;
        this.events = new TaskQueue(time);
        this.panes = new Panes(app, display, time, settings, this::stop);
        this.keyboard = new KeyRepeater(events, panes::touch, panes::press);
    }

    /** Returns the means to mirror, inspect and replace the app. Call it before the first run. */
    public Design design() {
        panes.keepTrail();
        return new Design(events, panes);
    }

    /** Returns where input goes. */
    public Keys keys() {
        return keyboard;
    }

    /** Also passes each exception of the app that is logged to {@code listener}, on the UI's thread. */
    public void onFailure(Consumer<Exception> listener) {
        events.post(() -> panes.onFailure(listener));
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
        events.wake();
    }

    /**
     * Discards an edit, shows the app's {@linkplain Ui#goodbye goodbye} if it has one, and lets go of its values. Call
     * it when no run is under way.
     */
    @Override
    public void close() {
        stop();
        runTasks();
        panes.each(pane -> {
            if (pane.stage.showGoodbye()) {
                pane.showFrame();
            }
            pane.stage.release();
        });
    }

    private void runUntil(long deadline) {
        events.runOnThisThread();
        while (true) {
            long now = time.nanos();
            runTasks();
            keyboard.handleWaiting();
            events.runTimers(now);
            panes.each(pane -> pane.events.runTimers(now));
            runTasks();
            if (now >= deadline || stopped || Thread.currentThread().isInterrupted()) {
                panes.each(Pane::paint);
                runTasks(); // Painting may have failed, and that should show.
                panes.each(Pane::showFrame);
                return;
            }
            panes.each(pane -> pane.showFrameIfDue(now));
            if (!keyboard.isWaiting()) {
                panes.each(Pane::repairIfDue);
            }
            // Checked after the frame, because a bus that waits can use up the permit of a wake.
            if (!keyboard.isWaiting() && !stopped) {
                time.idleUntil(Math.min(deadline, Math.min(events.nextDue(), panes.nextDue())));
            }
        }
    }

    private void runTasks() {
        events.runTasks();
        panes.each(Pane::runTasks);
    }
}
