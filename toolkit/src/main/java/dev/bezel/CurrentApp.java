package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.KeyEvent;
import dev.bezel.settings.Settings;
import dev.bezel.state.Subscription;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The app that a loop runs now, and the putting of another in its place. Only the UI's thread may use it. */
final class CurrentApp {
    private final Display display;
    private final TimeSource time;
    private final Settings settings;
    private final Runnable quit;
    /** The first app gets the caller's own settings, so its keys stay bound after the loop has closed. */
    private final Subscription firstBindings;

    private RunningApp running;
    private Consumer<Exception> failureListener = failure -> {};
    private @Nullable KeyHistory history;

    CurrentApp(App app, Display display, TimeSource time, Settings settings, Runnable quit) {
        this.display = display;
        this.time = time;
        this.settings = settings;
        this.quit = quit;
        this.firstBindings = settings.bindingsFromNow();
        this.running = build(app, new RunningApp(display, time, settings));
    }

    RunningApp get() {
        return running;
    }

    void onFailure(Consumer<Exception> listener) {
        failureListener = failureListener.andThen(listener);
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
        RunningApp next = new RunningApp(display, time, own);
        next.untilClosed(own::close);
        build(app, next);
        next.views.takeOver(running.views);
        KeyHistory.Way way =
                Objects.requireNonNullElseGet(history, KeyHistory::new).to(focusPath());
        running.close();
        firstBindings.cancel();
        running = next;
        history = new KeyHistory();
        running.runTasks();
        way.retrace(this::press, this::focusPath);
    }

    private RunningApp build(App app, RunningApp into) {
        into.failures.onFailure(failure -> failureListener.accept(failure));
        into.build(app, quit);
        return into;
    }

    private List<Widget> focusPath() {
        return running.navigator.focusPath();
    }
}
