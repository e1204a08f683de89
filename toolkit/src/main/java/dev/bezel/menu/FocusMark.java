package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;

/** Lies over the focused row. Moving it is what repaints the row that it left and the one that it reached. */
final class FocusMark extends Widget {
    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.paintFocus(canvas);
    }
}
