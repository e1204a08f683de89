package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import java.util.List;

/** Widgets on top of each other, the last in front. Each is aligned in the whole space. */
public final class Stack extends Widget {
    private final List<Widget> children;

    /** Makes a stack with the last child in front. */
    public Stack(List<? extends Widget> children) {
        this.children = List.copyOf(children);
    }

    @Override
    protected Size measure(Layout layout) {
        int width = 0;
        int height = 0;
        for (Widget child : children) {
            Size size = layout.measure(child, layout.size());
            width = Math.max(width, size.width());
            height = Math.max(height, size.height());
        }
        return new Size(width, height);
    }

    @Override
    protected void layout(Layout layout) {
        for (Widget child : children) {
            layout.place(child, Rect.of(layout.size()));
        }
    }
}
