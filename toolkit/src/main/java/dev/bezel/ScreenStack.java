package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The root of an app's tree. From back to front: the current page, a dialog, an overlay, a toast, a screen saver and an
 * alarm. The bar of soft keys lies beside them all.
 */
final class ScreenStack extends Widget {
    static final int MOST_SCREENS = 256;

    private final List<Screen> opened = new ArrayList<>();
    private @Nullable Widget toast;
    private @Nullable Widget overlay;
    private @Nullable Widget alarm;
    private @Nullable Widget bar;
    private Edge barEdge = Edge.BOTTOM;
    private @Nullable Widget saver;
    private Value<Boolean> saving = Value.of(false);
    private boolean bare;

    /** How many screens were open over the first in one display's last layout. */
    private static final class Depth {
        private int screens;
    }

    /** Opens a screen, or throws if too many are open. */
    void open(Screen screen) {
        if (opened.size() >= MOST_SCREENS) {
            screen.onClosed().run();
            throw new IllegalStateException(
                    "Too many screens: " + MOST_SCREENS + " are open. Close one before opening the next");
        }
        openPastLimit(screen);
    }

    void openPastLimit(Screen screen) {
        opened.add(screen);
        relayout();
    }

    /** Returns the current screen, unless it is the first or only its work can end it. */
    Optional<Widget> closable() {
        Screen top = opened.get(opened.size() - 1);
        return opened.size() > 1 && top.kind() != Screen.Kind.PROGRESS ? Optional.of(top.widget()) : Optional.empty();
    }

    /** Returns the open screens and dialogs, from the first. */
    List<Widget> widgets() {
        return opened.stream().map(Screen::widget).toList();
    }

    List<Widget> pages() {
        return opened.stream()
                .filter(screen -> screen.kind() == Screen.Kind.PAGE)
                .map(Screen::widget)
                .toList();
    }

    /** Sets aside all that lies over the first screen, until the subscription is cancelled. */
    Subscription showOnlyFirst() {
        List<Screen> all = List.copyOf(opened);
        opened.subList(1, opened.size()).clear();
        bare = true;
        relayout();
        return () -> {
            opened.clear();
            opened.addAll(all);
            bare = false;
            relayout();
        };
    }

    void layOutAgain() {
        relayout();
    }

    void paintAgain() {
        repaint();
    }

    int depth() {
        return (int)
                opened.stream().skip(1).filter(screen -> !screen.isDialog()).count();
    }

    /** Closes the latest opening of a screen, wherever that is in the stack. */
    void close(Widget widget) {
        for (int i = opened.size() - 1; i > 0; i--) {
            if (opened.get(i).widget().equals(widget)) {
                Screen closed = opened.remove(i);
                relayout();
                closed.onClosed().run();
                return;
            }
        }
    }

    /** Closes the pages and questions from the top down, as far as the first screen or one that {@code stays}. */
    void closeDownTo(Predicate<Widget> stays) {
        List<Screen> closed = new ArrayList<>();
        for (int i = opened.size() - 1; i > 0 && !stays.test(opened.get(i).widget()); i--) {
            if (opened.get(i).closesOnTheWayHome()) {
                closed.add(opened.remove(i));
            }
        }
        relayout();
        closed.forEach(screen -> screen.onClosed().run());
    }

    /** Tells the open questions that they will get no answer. */
    void dismissQuestions() {
        opened.stream()
                .filter(screen -> screen.kind() == Screen.Kind.QUESTION)
                .toList()
                .forEach(screen -> screen.onClosed().run());
    }

    /** Puts the open message with this text in front, and tells whether there is one. */
    boolean bringMessageToFront(String text) {
        for (int i = 0; i < opened.size(); i++) {
            if (opened.get(i).text().filter(shown -> shown.get().equals(text)).isPresent()) {
                openPastLimit(opened.remove(i));
                return true;
            }
        }
        return false;
    }

    boolean showsProgress() {
        return opened.stream().anyMatch(screen -> screen.kind() == Screen.Kind.PROGRESS);
    }

    /** Tells whether a dialog or an alarm lies over the current page. */
    boolean isCovered() {
        return alarm != null || opened.get(opened.size() - 1).isDialog();
    }

    /** Tells whether anything at all lies over the current page. */
    boolean hasLayers() {
        return isCovered() || overlay != null || toast != null || saving.get();
    }

    void setSaver(@Nullable Widget widget, Value<Boolean> shown) {
        saver = widget;
        saving = shown;
        relayout();
    }

    boolean showsAlarm() {
        return alarm != null;
    }

    void showAlarm(@Nullable Widget widget) {
        alarm = widget;
        relayout();
    }

    void showBar(@Nullable Widget widget, Edge edge) {
        bar = widget;
        barEdge = edge;
        relayout();
    }

    void showOverlay(@Nullable Widget widget) {
        overlay = widget;
        relayout();
    }

    void showToast(@Nullable Widget widget) {
        toast = widget;
        relayout();
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Rect all = Rect.of(layout.size());
        if (bar != null) {
            Size thickness = layout.measure(bar, layout.size());
            layout.place(bar, barEdge.strip(all, thickness));
            all = barEdge.rest(all, thickness);
        }
        Screen top = opened.get(opened.size() - 1);
        int page = opened.size() - 1;
        while (opened.get(page).isDialog()) {
            page--;
        }
        Depth last = layout.remember(Depth.class, Depth::new);
        int depth = depth();
        layout.moved(all, Integer.signum(last.screens - depth) * all.width(), 0);
        last.screens = depth;
        layout.place(opened.get(page).widget(), all);
        if (top.isDialog()) {
            layout.place(top.widget(), all);
        }
        layout.focus(top.widget());
        if (bare) {
            return;
        }
        if (overlay != null) {
            layout.place(overlay, all);
        }
        if (toast != null) {
            layout.place(toast, all);
        }
        if (saver != null && layout.read(saving, false)) {
            layout.place(saver, Rect.of(layout.size()));
        }
        if (alarm != null) {
            layout.place(alarm, all);
            layout.focus(alarm);
        }
    }
}
