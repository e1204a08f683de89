package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;

/** Rectangles without their four corner dots. */
final class Shapes {
    private Shapes() {}

    static void fillRounded(Canvas canvas, Rect area, Ink ink) {
        if (area.width() < 3 || area.height() < 3) {
            canvas.fill(area, ink);
            return;
        }
        canvas.fill(new Rect(area.x() + 1, area.y(), area.width() - 2, area.height()), ink);
        canvas.fill(new Rect(area.x(), area.y() + 1, 1, area.height() - 2), ink);
        canvas.fill(new Rect(area.right() - 1, area.y() + 1, 1, area.height() - 2), ink);
    }

    /** Draws the outline, and clears what is inside it. */
    static void outlineRounded(Canvas canvas, Rect area) {
        fillRounded(canvas, area, Ink.SET);
        canvas.fill(new Insets(1, 1, 1, 1).inside(area), Ink.CLEAR);
    }
}
