package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayDeque;
import java.util.Deque;

/** The root of an app's tree: the screens that have been opened, of which only the last is shown. */
final class Screens extends Widget {
    private final Deque<Widget> opened = new ArrayDeque<>();

    void open(Widget screen) {
        opened.push(screen);
        relayout();
    }

    /** Closes the current screen unless it is the first, and tells whether it did. */
    boolean back() {
        if (opened.size() <= 1) {
            return false;
        }
        opened.pop();
        relayout();
        return true;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        layout.place(opened.element(), Rect.of(layout.size()));
    }

    @Override
    protected boolean handle(Key key) {
        return key == Key.BACK && back();
    }
}
