package dev.bezel.canvas;

/** Space around something, in dots. */
public record Insets(int left, int top, int right, int bottom) {
    /** No space on any side. */
    public static final Insets NONE = new Insets(0, 0, 0, 0);

    /** Refuses a negative side. */
    public Insets {
        if (left < 0 || top < 0 || right < 0 || bottom < 0) {
            throw new IllegalArgumentException(
                    "Space cannot be negative: " + left + ", " + top + ", " + right + ", " + bottom);
        }
    }

    /** Returns {@code inner} with this space added. */
    public Size around(Size inner) {
        return new Size(inner.width() + left + right, inner.height() + top + bottom);
    }

    /** Returns the part of {@code outer} that is left inside this space. It may be empty. */
    public Rect inside(Rect outer) {
        return new Rect(outer.x() + left, outer.y() + top, outer.width() - left - right, outer.height() - top - bottom);
    }
}
