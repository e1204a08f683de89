package dev.bezel;

import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.menu.MenuItem;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.widget.EditInProgress;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Opens and closes an app's screens, dialogs and toasts, and gives them the keys. Only the UI's thread may use it. */
final class Navigator {
    private final ScreenStack screens;
    private final PanelViews views;
    private final TaskQueue tasks;
    private final Set<Widget> exempt = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final State<EditInProgress> edit = State.of(EditInProgress.NONE);
    private Subscription overlayTimer = () -> {};
    private @Nullable Widget overlay;
    private Subscription toastTimer = () -> {};
    private @Nullable Widget goodbye;
    private boolean timingOut;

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
        if (!used && !screens.showsAlarm() && (event.is(Key.BACK) || (event.is(Key.SELECT) && !tree.hasFocusable()))) {
            goBack();
        }
    }

    boolean press(NamedKey key) {
        screens.showToast(null);
        return views.keyed().press(key);
    }

    /** The four keys are an alarm's own, so that no binding for the whole app can keep it from being acknowledged. */
    Map<Gesture, Runnable> gesturesOf(PanelKey key) {
        return views.keyed()
                .gesturesOf(
                        key,
                        key instanceof Key && screens.showsAlarm() ? focusPath().get(1) : screens);
    }

    /** Returns the widget that has the focus, if it is in the middle of an edit. */
    Optional<Widget> editor() {
        return focusPath().stream()
                .filter(widget -> views.keyed().editIn(widget) != EditInProgress.NONE)
                .findFirst();
    }

    /** Returns what was being edited in the last frame. Safe from any thread. */
    Value<EditInProgress> edit() {
        return edit;
    }

    void noteEdit() {
        EditInProgress latest = editor().map(views.keyed()::editIn).orElse(EditInProgress.NONE);
        tasks.guarded(() -> edit.set(latest));
    }

    void showOverlay(Widget content, Duration time) {
        if (!content.equals(overlay)) {
            screens.showOverlay(Popup.overlay(content));
        }
        overlay = content;
        overlayTimer.cancel();
        overlayTimer = tasks.after(time, this::hideOverlay);
    }

    void open(Screen screen) {
        screens.open(screen);
    }

    boolean bringMessageToFront(String text) {
        return screens.bringMessageToFront(text);
    }

    void close(Widget screen) {
        views.keyed().reset(screen);
        screens.close(screen);
    }

    void goBack() {
        screens.closable().ifPresent(this::close);
    }

    void goHome() {
        screens.closeDownTo(screen -> false);
        views.keyed().reset();
    }

    /** Goes home because nobody has touched the panel, but no further than a screen that is exempt from that. */
    void timeOut() {
        timingOut = true;
        try {
            screens.closeDownTo(exempt::contains);
            views.keyed().reset();
            focusPath(); // Lays out now, so that an editor learns why its edit ends.
        } finally {
            timingOut = false;
        }
    }

    boolean isTimingOut() {
        return timingOut;
    }

    /** Safe from any thread. */
    void exemptFromIdle(Widget screen) {
        exempt.add(screen);
    }

    /** Tells whether what is shown keeps the panel in use with no keys. */
    boolean isExemptFromIdle() {
        return screens.showsProgress()
                || (!screens.isCovered() && exemptNow().stream().anyMatch(views.keyed()::shows));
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
        screens.showToast(Popup.toast(text));
        toastTimer.cancel();
        toastTimer = tasks.after(Popup.toastTime(text.get()), () -> screens.showToast(null));
    }

    void setGoodbye(Widget screen) {
        goodbye = screen;
    }

    /** Returns the goodbye screen, once. */
    Optional<Widget> takeGoodbye() {
        Optional<Widget> last = Optional.ofNullable(goodbye);
        goodbye = null;
        return last;
    }

    /** Shows the screen that stays on the display after the app has ended. */
    void showLast(Widget screen, boolean keepAlarm) {
        screens.showToast(null);
        hideOverlay();
        screens.setSaver(null, Value.of(false));
        screens.showBar(null, Edge.BOTTOM);
        if (!keepAlarm) {
            screens.showAlarm(null);
        }
        screens.openPastLimit(Screen.page(screen));
    }

    private List<Widget> exemptNow() {
        synchronized (exempt) {
            return List.copyOf(exempt);
        }
    }

    private void hideOverlay() {
        overlay = null;
        screens.showOverlay(null);
    }
}
