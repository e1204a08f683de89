package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.Keys;
import dev.bezel.settings.Settings;
import dev.bezel.state.Subscription;
import dev.bezel.text.Word;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Runs an app on a display: takes keys, runs timers, and flushes a frame when something changed.
 *
 * <p>The thread that calls {@link #run} or {@link #runFor} is the UI's thread. Keys wait in a queue while a frame is
 * being sent, so a slow bus drops frames but never keys. An exception from the app is logged and shown, and the UI goes
 * on. So it does while the display cannot be reached, which it keeps trying.
 */
public final class UiLoop implements AutoCloseable {
    /** Liquid crystal is far slower than this, so more frames would only cost bus time. */
    private static final long SHORTEST_FRAME_NANOS = Duration.ofSeconds(1).toNanos() / 60;

    private final Output output;
    private final TimeSource time;
    private final Events events;
    private final Stage stage;
    private final Keyboard keyboard;
    private final Subscription settingsProblem;
    private volatile boolean stopped;

    private long nextFrame;

    /** Builds the app, to run in real time with settings that are not stored. Nothing is shown until the loop runs. */
    public UiLoop(App app, Display display) {
        this(app, display, TimeSource.system(), Settings.inMemory());
    }

    /** Builds the app. The caller closes the settings and the display after the loop. */
    public UiLoop(App app, Display display, TimeSource time, Settings settings) {

        this.time = time;
        this.events = new Events(time);
        this.output = new Output(display, events);
        this.stage = new Stage(display.geometry(), events);
        output.repairIfDue(); // Tells the display that repairs will come.
        this.keyboard = new Keyboard(events, stage.idle::touch, stage::press);
        Widget first = app.build(new Ui(events, stage, settings, output.health(), this::stop));
        stage.screens.open(
                Objects.requireNonNull(first, "App.build returned null. Return the first screen"), Screens.Kind.PAGE);
        this.settingsProblem = settings.problem()
                .subscribe(() -> settings.problem()
                        .get()
                        .ifPresent(problem -> events.post(() -> stage.toast(stage.text(Word.NOT_SAVED)))));
    }

    /** Returns where input goes. */
    public Keys keys() {
        return keyboard;
    }

    /** Also passes each exception of the app that is logged to {@code listener}, on the UI's thread. */
    public void onFailure(Consumer<Exception> listener) {
        events.post(() -> stage.failures.onFailure(listener));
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
        events.runTasks();
        if (stage.showGoodbye()) {
            showFrame();
        }
        settingsProblem.cancel();
        stage.release();
    }

    private void runUntil(long deadline) {
        events.runOnThisThread();
        while (true) {
            long now = time.nanos();
            events.runTasks();
            keyboard.handleWaiting();
            events.runTimers(now);
            events.runTasks();
            if (now >= deadline || stopped || Thread.currentThread().isInterrupted()) {
                paint();
                events.runTasks(); // Painting may have failed, and that should show.
                showFrame();
                return;
            }
            if (now >= nextFrame || output.isDown()) {
                showFrame();
            }
            if (!keyboard.isWaiting()) {
                output.repairIfDue();
            }
            // Checked after the frame, because a bus that waits can use up the permit of a wake.
            if (!keyboard.isWaiting() && !stopped) {
                time.idleUntil(Math.min(deadline, nextDue()));
            }
        }
    }

    private long nextDue() {
        boolean frameWanted = stage.tree.isStale() || (!output.isDown() && !output.shows(stage.light()));
        return Math.min(Math.min(events.nextDue(), output.nextDue()), frameWanted ? nextFrame : Long.MAX_VALUE);
    }

    private void paint() {
        if (stage.tree.isStale()) {
            nextFrame = time.nanos() + SHORTEST_FRAME_NANOS;
            if (!stage.tree.paint().isEmpty()) {
                output.pictureChanged();
            }
        }
    }

    private void showFrame() {
        paint();
        output.show(stage.tree.picture(), stage.light());
    }
}
