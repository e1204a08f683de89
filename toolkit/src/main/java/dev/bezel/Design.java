package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.display.Display;
import dev.bezel.state.State;
import dev.bezel.widget.Outline;
import java.util.List;

/**
 * What a design tool can do to a running app. Call its methods in a task given to {@link #post}, or while no run is
 * under way. That keeps them on the UI's thread.
 */
public final class Design {
    private final TaskQueue events;
    private final Panes panes;

    /**
     * What a display's last frame was made of.
     *
     * @param widgets those shown, each before the ones inside it
     */
    public record Frame(List<Outline> widgets, List<Rect> repainted) {
        /** No widgets, and nothing repainted. */
        public static final Frame EMPTY = new Frame(List.of(), List.of());
    }

    Design(TaskQueue events, Panes panes) {
        this.events = events;
        this.panes = panes;
    }

    /** Runs {@code task} soon, on the UI's thread. Safe from any thread. */
    public void post(Runnable task) {
        events.post(task);
    }

    /**
     * Builds the app for another display too, on the same screen, and discards an edit. If that screen cannot be
     * reached again, as behind a PIN, all displays go home.
     *
     * <p>A mirror gets the same keys and runs the same actions and timers, but cannot change a {@link State} that it
     * did not make. Whatever else an action does happens once for each display.
     */
    public void addMirror(Display display) {
        panes.addMirror(display);
    }

    /** Ends a mirror. The loop's own display stays. */
    public void removeMirror(Display display) {
        panes.removeMirror(display);
    }

    /**
     * Shows another app with the same settings, and presses the keys that led to the current screen again. If building
     * it throws, so does this, and the old app goes on.
     */
    public void replace(App app) {
        panes.replace(app);
    }

    /** Returns what the last frame on a display was made of, or {@link Frame#EMPTY} for one that shows no app. */
    public Frame frameOn(Display display) {
        return panes.on(display)
                .map(pane -> new Frame(pane.stage.tree.outlines(pane.stage.screens), pane.repainted()))
                .orElse(Frame.EMPTY);
    }
}
