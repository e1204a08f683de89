package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;

/** How a {@link Plot} draws a series. A plot takes them in this order unless it is told otherwise. */
public enum LineStyle {
    /** An unbroken line. */
    SOLID("#"),
    /** Every other dot. */
    DOTTED("#."),
    /** Dashes of four dots. */
    DASHED("####.."),
    /** An unbroken line two dots thick. */
    THICK("#");

    private final String pattern;

    LineStyle(String pattern) {
        this.pattern = pattern;
    }

    /** Draws the dot at {@code (x, y)} if the pattern has one so far along the line. */
    void draw(Canvas canvas, int x, int y, int along) {
        if (pattern.charAt(along % pattern.length()) == '#') {
            canvas.dot(x, y, Ink.SET);
        }
        if (this == THICK) {
            canvas.fill(new Rect(x - 1, y - 1, 2, 2), Ink.SET);
        }
    }
}
