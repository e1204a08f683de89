package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;

/** A direction, so that rows and columns can share their arithmetic. */
enum Axis {
    HORIZONTAL,
    VERTICAL;

    int along(Size size) {
        return this == HORIZONTAL ? size.width() : size.height();
    }

    int across(Size size) {
        return this == HORIZONTAL ? size.height() : size.width();
    }

    Size size(int along, int across) {
        return this == HORIZONTAL ? new Size(along, across) : new Size(across, along);
    }

    Rect slot(int start, int along, int across) {
        return this == HORIZONTAL ? new Rect(start, 0, along, across) : new Rect(0, start, across, along);
    }
}
