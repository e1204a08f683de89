package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;

/** A line between neighbours: across a column, or down a row. */
public final class Divider extends Widget {
    private static final Size THICKNESS = new Size(3, 3);

    /** Makes a line that runs along the longer side of its space. */
    public Divider() {}

    @Override
    protected Size measure(Layout layout) {
        return THICKNESS;
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.paintDivider(
                canvas,
                canvas.height() / theme.cell().height()
                        >= canvas.width() / theme.cell().width());
    }
}
