package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Display;
import dev.bezel.input.Control;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.widget.Outline;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * What a design tool can do to a running app. Call its methods in a task given to {@link #post}, or while no run is
 * under way. That keeps them on the UI's thread.
 */
public final class Design {
    private final TaskQueue tasks;
    private final CurrentApp app;

    /**
     * What a display's last frame was made of.
     *
     * @param widgets those shown, each before the ones inside it
     */
    public record Frame(List<Outline> widgets, List<Rect> repainted) {
        /** No widgets, and nothing repainted. */
        public static final Frame EMPTY = new Frame(List.of(), List.of());
    }

    Design(TaskQueue tasks, CurrentApp app) {
        this.tasks = tasks;
        this.app = app;
    }

    /** Runs {@code task} soon, on the UI's thread. What it throws is reported as the app's. Safe from any thread. */
    public void post(Runnable task) {
        tasks.post(task);
    }

    /**
     * Shows the app on another display too, on the same screen, and discards an edit. The app is not built again: the
     * mirror has its own layout of the same widgets, so actions, timers and commits still happen once.
     */
    public void addMirror(Display display) {
        app.get().idle.touch();
        app.get().navigator.discardEdit();
        app.get().views.addMirror(display);
    }

    /** Ends a mirror. The loop's own display stays. */
    public void removeMirror(Display display) {
        app.get().views.removeMirror(display);
    }

    /**
     * Lets a display's layout decide what the keys do, such as how far a text can scroll, while the others follow. At
     * first, and when that display is removed, the loop's own decides.
     */
    public void sendKeysThrough(Display display) {
        app.get().views.sendKeysThrough(display);
    }

    /**
     * Discards an edit, shows another app with the same settings, and returns to the current screen without running an
     * action. Where only an action leads on, it asks on the display whether to repeat that. The old app's states are no
     * longer stored. If building the new one throws, so does this, and the old app goes on.
     */
    public void replace(App latest) {
        app.replace(latest);
    }

    /**
     * Interrupts the action, the timer or the build that {@linkplain UiLoop#onStall holds up} the UI's thread, if one
     * has for 100 ms or more. Unlike another interrupt, this does not end the run. Safe from any thread.
     *
     * @return a test for code that does not wait, which holds on the UI's thread until the interrupted code returns
     */
    public BooleanSupplier interrupt() {
        return tasks.thread.stalls.interrupt();
    }

    /**
     * Visits every screen that the menus reach, runs no action, and returns to the current one. It discards an edit.
     *
     * @param display an emulated module that does not show the app yet
     * @param glass returns what that module shows
     */
    public Storyboard storyboard(String panel, Display display, Supplier<Bitmap> glass) {
        return app.storyboard(panel, display, glass);
    }

    /** Shows a screen of a {@linkplain #storyboard storyboard}, also behind a PIN, and runs no action. */
    public void goTo(Storyboard.Scene scene) {
        app.goTo(scene);
    }

    /** Returns how often the app has been {@linkplain #replace replaced}. Safe from any thread. */
    public Value<Integer> replacements() {
        return app.replacements;
    }

    /**
     * Returns the action that {@link #replace} has stopped before, such as {@code "Purge"}, if there is one. From now
     * on the caller asks about it, and the display does not. Any key drops the question. Safe from any thread.
     */
    public Value<Optional<String>> takeOverQuestions() {
        return app.retracer.takeOverQuestions();
    }

    /** Says whether that action may be repeated, now and at each later replacement. */
    public void answer(boolean repeat) {
        app.retracer.answer(repeat);
    }

    /** Returns the keys and the knobs that are bound on the screens that have shown so far. Safe from any thread. */
    public Value<List<Control>> controls() {
        return app.controls();
    }

    /** Returns the app's states, to list and to change. */
    public LiveValues values() {
        return app.values;
    }

    /** Returns what the last frame on a display was made of, or {@link Frame#EMPTY} for one that shows no app. */
    public Frame frameOn(Display display) {
        return app.get().frameOn(display);
    }
}
