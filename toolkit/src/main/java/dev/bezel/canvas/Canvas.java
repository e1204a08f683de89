package dev.bezel.canvas;

/**
 * Draws on a {@link Bitmap}, or on a part of one. Not thread-safe.
 *
 * <p>Whatever falls outside the canvas is clipped, and the rest of the shape has the same dots as it would without
 * clipping. A shape applies its ink to each of its dots exactly once, so {@link Ink#INVERT} draws the same figure as
 * {@link Ink#SET}: no dot is inverted twice.
 */
public final class Canvas {
    private final Bitmap bitmap;
    /** This canvas's origin and size, in the bitmap's coordinates. */
    private final Rect frame;
    /** What this view and those around it have in common, in the bitmap's coordinates. */
    private final Rect window;
    /** The dots that even an overhang must keep to, in the bitmap's coordinates. */
    private final Rect limit;
    /** How far an overhang may stick out of the window. */
    private final int margin;
    /** The dots that may change, in the bitmap's coordinates. */
    private final Rect clip;

    Canvas(Bitmap bitmap) {
        this(bitmap, Rect.of(bitmap.size()), Rect.of(bitmap.size()), Rect.of(bitmap.size()), 0);
    }

    private Canvas(Bitmap bitmap, Rect frame, Rect window, Rect limit, int margin) {
        this.bitmap = bitmap;
        this.frame = frame;
        this.window = window;
        this.limit = limit;
        this.margin = margin;
        this.clip = window.intersection(limit);
    }

    /** Returns the width in dots, including any part that is clipped. */
    public int width() {
        return frame.width();
    }

    /** Returns the height in dots, including any part that is clipped. */
    public int height() {
        return frame.height();
    }

    /** Returns the whole canvas as an area at the origin. */
    public Rect bounds() {
        return new Rect(0, 0, width(), height());
    }

    /** Returns a canvas that covers only {@code area}, with its origin at the area's top left corner. */
    public Canvas view(Rect area) {
        Rect placed = onBitmap(area);
        return new Canvas(bitmap, placed, window.intersection(placed), limit, margin);
    }

    /** Returns a canvas with the same coordinates that changes nothing outside {@code area}. */
    public Canvas clipped(Rect area) {
        return new Canvas(bitmap, frame, window, limit.intersection(onBitmap(area)), margin);
    }

    /** Returns a canvas that draws on the same dots, with its origin moved to this canvas's {@code (dx, dy)}. */
    public Canvas translated(int dx, int dy) {
        return new Canvas(bitmap, frame.translated(dx, dy), window, limit, margin);
    }

    /**
     * Returns a canvas in whose {@linkplain #view views} an {@linkplain #overhanging overhang} may stick out by up to
     * {@code dots}. It still changes nothing outside this canvas.
     */
    public Canvas withMargin(int dots) {
        if (dots < 0) {
            throw new IllegalArgumentException("A margin cannot be negative: " + dots);
        }
        return new Canvas(bitmap, frame, window, clip, dots);
    }

    /**
     * Returns a canvas for something that fills {@code box} and may stick out of it, as accents do from a line of text.
     * It reaches into the {@linkplain #withMargin margin} on each side where the box itself is not cut off.
     */
    public Canvas overhanging(Rect box) {
        Rect placed = onBitmap(box);
        if (margin == 0 || !placed.intersects(window)) {
            return this;
        }
        int left = window.x() - (placed.x() >= window.x() ? margin : 0);
        int top = window.y() - (placed.y() >= window.y() ? margin : 0);
        int right = window.right() + (placed.right() <= window.right() ? margin : 0);
        int bottom = window.bottom() + (placed.bottom() <= window.bottom() ? margin : 0);
        return new Canvas(bitmap, frame, new Rect(left, top, right - left, bottom - top), limit, 0);
    }

    /** Applies the ink to one dot. Outside the canvas it does nothing. */
    public void dot(int x, int y, Ink ink) {
        if (clip.contains(frame.x() + x, frame.y() + y)) {
            bitmap.apply(frame.x() + x, frame.y() + y, 1, ink);
        }
    }

    /** Draws a line, including both end points. Swapping the ends gives the same dots. */
    public void line(int x1, int y1, int x2, int y2, Ink ink) {
        Rect visible = visible();
        if (Math.abs((long) x2 - x1) >= Math.abs((long) y2 - y1)) {
            int last = Math.min(Math.max(x1, x2), visible.right() - 1);
            for (int x = Math.max(Math.min(x1, x2), visible.x()); x <= last; x++) {
                dot(x, interpolate(x, x1, y1, x2, y2), ink);
            }
        } else {
            int last = Math.min(Math.max(y1, y2), visible.bottom() - 1);
            for (int y = Math.max(Math.min(y1, y2), visible.y()); y <= last; y++) {
                dot(interpolate(y, y1, x1, y2, x2), y, ink);
            }
        }
    }

    /** Draws the outermost dots of {@code area}. */
    public void rectangle(Rect area, Ink ink) {
        if (area.width() <= 2 || area.height() <= 2) {
            fill(area, ink);
            return;
        }
        fill(new Rect(area.x(), area.y(), area.width(), 1), ink);
        fill(new Rect(area.x(), area.bottom() - 1, area.width(), 1), ink);
        fill(new Rect(area.x(), area.y() + 1, 1, area.height() - 2), ink);
        fill(new Rect(area.right() - 1, area.y() + 1, 1, area.height() - 2), ink);
    }

    /** Applies the ink to every dot of the canvas. */
    public void fill(Ink ink) {
        fill(visible(), ink);
    }

    /** Applies the ink to every dot of {@code area}. */
    public void fill(Rect area, Ink ink) {
        Rect target = clip.intersection(onBitmap(area));
        for (int x = target.x(); x < target.right(); x += Long.SIZE) {
            long dots = -1L >>> (Long.SIZE - Math.min(Long.SIZE, target.right() - x));
            for (int y = target.y(); y < target.bottom(); y++) {
                bitmap.apply(x, y, dots, ink);
            }
        }
    }

    /** Draws the rim of the disc that {@link #fillCircle} draws. */
    public void circle(int centerX, int centerY, int radius, Ink ink) {
        Rect visible = visible();
        for (int y = visible.y(); y < visible.bottom(); y++) {
            long distance = Math.abs((long) y - centerY);
            long outer = halfChord(radius, distance);
            long hollow = Math.min(outer - 1, halfChord(radius, distance + 1));
            if (hollow < 0) {
                span(centerX - outer, centerX + outer, y, ink);
            } else {
                span(centerX - outer, centerX - hollow - 1, y, ink);
                span(centerX + hollow + 1, centerX + outer, y, ink);
            }
        }
    }

    /** Draws a disc {@code 2 * radius + 1} dots across. A negative radius draws nothing. */
    public void fillCircle(int centerX, int centerY, int radius, Ink ink) {
        Rect visible = visible();
        for (int y = visible.y(); y < visible.bottom(); y++) {
            long half = halfChord(radius, Math.abs((long) y - centerY));
            span(centerX - half, centerX + half, y, ink);
        }
    }

    /**
     * Draws {@code picture} with its top left corner at {@code (x, y)}. The ink is applied where the picture's dots are
     * on, and the other dots are left as they are.
     */
    public void blit(Bitmap picture, int x, int y, Ink ink) {
        Bitmap source = picture.size().equals(bitmap.size()) ? picture.copy() : picture; // It may be the target.
        int left = frame.x() + x;
        int top = frame.y() + y;
        Rect target = clip.intersection(new Rect(left, top, source.width(), source.height()));
        for (int column = target.x(); column < target.right(); column += Long.SIZE) {
            int count = Math.min(Long.SIZE, target.right() - column);
            for (int row = target.y(); row < target.bottom(); row++) {
                bitmap.apply(column, row, source.dots(column - left, row - top, count), ink);
            }
        }
    }

    private void span(long first, long last, int y, Ink ink) {
        Rect visible = visible();
        long from = Math.max(first, visible.x());
        long to = Math.min(last + 1, visible.right());
        if (from < to) {
            fill(new Rect((int) from, y, (int) (to - from), 1), ink);
        }
    }

    private Rect onBitmap(Rect area) {
        return area.translated(frame.x(), frame.y());
    }

    private Rect visible() {
        return clip.translated(-frame.x(), -frame.y());
    }

    /**
     * Returns the coordinate b at {@code a} on the line through (a1, b1) and (a2, b2). It always starts from the point
     * with the lower a, so that the rounding does not depend on the order of the points.
     */
    private static int interpolate(int a, int a1, int b1, int a2, int b2) {
        if (a1 > a2) {
            return interpolate(a, a2, b2, a1, b1);
        }
        return a1 == a2 ? b1 : (int) (b1 + Math.round(((double) b2 - b1) * ((double) a - a1) / ((double) a2 - a1)));
    }

    /**
     * Returns how many dots a disc extends to each side of its centre, in the row that is {@code distance} away from
     * the centre, or -1 if that row misses the disc. The disc's radius is taken as {@code radius} + 1/2.
     */
    private static long halfChord(long radius, long distance) {
        return distance > radius ? -1 : (long) Math.sqrt((double) (radius * radius + radius - distance * distance));
    }
}
