package dev.bezel;

import dev.bezel.input.KeyEvent;
import dev.bezel.settings.Settings;
import dev.bezel.state.Subscription;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The app that a loop runs now, and the putting of another in its place. Only the UI's thread may use it. */
final class CurrentApp {
    private final RunningApp.Loop loop;
    private final Settings settings;
    /** The first app gets the caller's own settings, so its keys stay bound after the loop has closed. */
    private final Subscription firstBindings;

    private RunningApp running;
    private Consumer<Exception> failureListener = failure -> {};
    private @Nullable KeyHistory history;

    CurrentApp(App app, RunningApp.Loop loop, Settings settings) {
        this.loop = loop;
        this.settings = settings;
        this.firstBindings = settings.bindingsFromNow();
        this.running = build(app, new RunningApp(loop, settings));
    }

    RunningApp get() {
        return running;
    }

    void onFailure(Consumer<Exception> listener) {
        failureListener = failureListener.andThen(listener);
    }

    void report(RuntimeException failure) {
        running.failures.report(failure);
    }

    void press(KeyEvent event) {
        List<Widget> from = history == null ? List.of() : focusPath();
        running.press(event);
        if (history != null) {
            history.record(from, event, focusPath());
        }
    }

    /** From now on remembers the keys that led to the current screen. */
    void keepHistory() {
        history = history == null ? new KeyHistory() : history;
    }

    void replace(App app) {
        running.navigator.discardEdit(); // Or the new app would start with a live value that nobody committed.
        Settings own = settings.withOwnBindings();
        RunningApp next = new RunningApp(loop, own);
        next.untilClosed(own::close);
        build(app, next);
        next.views.takeOver(running.views);
        KeyHistory.Way way =
                Objects.requireNonNullElseGet(history, KeyHistory::new).to(focusPath());
        running.close();
        firstBindings.cancel();
        running = next;
        history = new KeyHistory();
        running.tasks.runTasks(TaskQueue.SLICE_NANOS);
        way.retrace(this::press, this::focusPath);
    }

    private RunningApp build(App app, RunningApp into) {
        into.failures.onFailure(failure -> failureListener.accept(failure));
        into.build(app);
        return into;
    }

    private List<Widget> focusPath() {
        return running.navigator.focusPath();
    }
}
