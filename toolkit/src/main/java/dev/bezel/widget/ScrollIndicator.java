package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.probe.Probe;
import dev.bezel.theme.Theme;

/** The theme's scroll bar, for a container that scrolls. It shows which part of something long is in view. */
public final class ScrollIndicator extends Widget {
    private View view = new View(0, 1, 1);

    private record View(int first, int shown, int total) {}

    private ScrollIndicator() {}

    /** Returns the scroll bar of the container that is being laid out. The container places it like any child. */
    public static ScrollIndicator in(Layout layout) {
        return layout.remember(ScrollIndicator.class, ScrollIndicator::new);
    }

    /** Says that {@code shown} rows from row {@code first} are in view, out of {@code total}. */
    public void show(int first, int shown, int total) {
        View latest = new View(first, shown, Math.max(1, total));
        if (!latest.equals(view)) {
            view = latest;
            repaint();
        }
    }

    @Override
    protected Size measure(Layout layout) {
        return new Size(layout.theme().scrollBarWidth(), layout.size().height());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        Probe.current().allowCuts();
        theme.paintScrollBar(canvas, view.first(), view.shown(), view.total());
    }
}
