package dev.bezel.theme;

import dev.bezel.canvas.Rect;

/** The arithmetic that the themes' bars share. */
final class Spans {
    private Spans() {}

    /** Returns the part of {@code track} between two fractions of its length, from the left or the bottom. */
    static Rect part(Rect track, double from, double to, boolean vertical) {
        int length = vertical ? track.height() : track.width();
        int start = (int) Math.round(Math.min(from, to) * length);
        int end = (int) Math.round(Math.max(from, to) * length);
        return vertical
                ? new Rect(track.x(), track.bottom() - end, track.width(), end - start)
                : new Rect(track.x() + start, track.y(), end - start, track.height());
    }
}
