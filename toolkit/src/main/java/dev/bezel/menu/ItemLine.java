package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;

/** The text of a menu row: a name at the left and a value at the right. Where both do not fit, the name gives way. */
record ItemLine(String name, String value) {
    Size size(Font font) {
        return new Size(font.width(value.isEmpty() ? name : name + " " + value), font.height());
    }

    void paint(Canvas canvas, Font font) {
        int nameWidth = canvas.width() - (value.isEmpty() ? 0 : font.width(" " + value));
        font.draw(canvas.view(new Rect(0, 0, nameWidth, canvas.height())), name, 0, 0, Ink.SET);
        font.draw(canvas, value, Math.max(0, canvas.width() - font.width(value)), 0, Ink.SET);
    }
}
