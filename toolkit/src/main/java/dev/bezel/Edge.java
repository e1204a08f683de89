package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;

/** A side of the display. */
public enum Edge {
    /** Along the top. */
    TOP,
    /** Along the bottom. */
    BOTTOM,
    /** Down the left side. */
    LEFT,
    /** Down the right side. */
    RIGHT;

    boolean isUpright() {
        return this == LEFT || this == RIGHT;
    }

    /** Returns the strip along this edge of a whole display. */
    Rect strip(Rect all, Size thickness) {
        return switch (this) {
            case TOP -> new Rect(0, 0, all.width(), thickness.height());
            case BOTTOM -> new Rect(0, all.height() - thickness.height(), all.width(), thickness.height());
            case LEFT -> new Rect(0, 0, thickness.width(), all.height());
            case RIGHT -> new Rect(all.width() - thickness.width(), 0, thickness.width(), all.height());
        };
    }

    /** Returns what that strip leaves. */
    Rect rest(Rect all, Size thickness) {
        return isUpright()
                ? new Rect(this == LEFT ? thickness.width() : 0, 0, all.width() - thickness.width(), all.height())
                : new Rect(0, this == TOP ? thickness.height() : 0, all.width(), all.height() - thickness.height());
    }
}
