package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;

/** Shows which part of a list is in view. */
final class ScrollBar extends Widget {
    private View view = new View(0, 1, 1);

    private record View(int first, int shown, int total) {}

    void show(int first, int shown, int total) {
        View latest = new View(first, shown, total);
        if (!latest.equals(view)) {
            view = latest;
            repaint();
        }
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.paintScrollBar(canvas, view.first(), view.shown(), view.total());
    }
}
