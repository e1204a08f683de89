package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.menu.MenuItem;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens and closes an app's screens, dialogs and toasts, and gives them the keys. Only the UI's thread may use it. */
final class Navigator {
    private static final Duration SHORTEST_TOAST = Duration.ofMillis(2500);
    private static final Duration TOAST_TIME_PER_CHARACTER = Duration.ofMillis(100);

    private final ScreenStack screens;
    private final PanelViews views;
    private final TaskQueue tasks;
    private Subscription toastTimer = () -> {};
    private @Nullable Widget goodbye;

    Navigator(ScreenStack screens, PanelViews views, TaskQueue tasks) {
        this.screens = screens;
        this.views = views;
        this.tasks = tasks;
    }

    /** A screen with nothing to focus, such as a page of text, closes with select as well. */
    void press(KeyEvent event) {
        screens.showToast(null); // It may cover the very row that the key acts on.
        WidgetTree tree = views.keyed();
        boolean used = tree.press(event);
        if (!used && (event.is(Key.BACK) || (event.is(Key.SELECT) && !tree.hasFocusable()))) {
            goBack();
        }
    }

    void open(Widget screen, ScreenStack.Kind kind) {
        screens.open(screen, kind);
    }

    void close(Widget screen) {
        views.keyed().reset(screen);
        screens.close(screen);
    }

    void goBack() {
        screens.closable().ifPresent(this::close);
    }

    void goHome() {
        screens.closeAllButFirst();
        views.keyed().reset();
    }

    /** Returns the way to the focus, which leads through the current screen even if nothing on that takes it. */
    List<Widget> focusPath() {
        return views.keyed().focusPath(screens);
    }

    void discardEdit() {
        List<Widget> path = focusPath();
        if (path.get(path.size() - 1) instanceof MenuItem item) {
            views.keyed().reset(item);
        }
    }

    void toast(Value<String> text) {
        Duration reading = TOAST_TIME_PER_CHARACTER.multipliedBy(text.get().length());
        screens.showToast(Popup.toast(text));
        toastTimer.cancel();
        toastTimer = tasks.after(
                reading.compareTo(SHORTEST_TOAST) > 0 ? reading : SHORTEST_TOAST, () -> screens.showToast(null));
    }

    void setGoodbye(Widget screen) {
        goodbye = screen;
    }

    /** Opens the goodbye screen, once, and tells whether there was one. */
    boolean showGoodbye() {
        Widget last = goodbye;
        goodbye = null;
        if (last != null) {
            screens.showToast(null);
            screens.open(last, ScreenStack.Kind.PAGE);
        }
        return last != null;
    }
}
