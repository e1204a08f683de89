package dev.bezel.canvas;

/** An area of dots. A negative width or height counts as zero, so layout arithmetic needs no guards. */
public record Rect(int x, int y, int width, int height) {
    /** An empty area at the origin. */
    public static final Rect EMPTY = new Rect(0, 0, 0, 0);

    /** Replaces a negative width or height with zero. */
    public Rect {
        width = Math.max(0, width);
        height = Math.max(0, height);
    }

    /** Returns an area of that size at the origin. */
    public static Rect of(Size size) {
        return new Rect(0, 0, size.width(), size.height());
    }

    /** Returns the first column to the right of the area. */
    public int right() {
        return (int) Math.min((long) x + width, Integer.MAX_VALUE);
    }

    /** Returns the first row below the area. */
    public int bottom() {
        return (int) Math.min((long) y + height, Integer.MAX_VALUE);
    }

    /** Returns the width and the height. */
    public Size size() {
        return new Size(width, height);
    }

    /** Tells whether it has no dots. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Tells whether a dot lies inside the area. */
    public boolean contains(int dotX, int dotY) {
        return dotX >= x && dotX < right() && dotY >= y && dotY < bottom();
    }

    /** Tells whether the two have a dot in common. */
    public boolean intersects(Rect other) {
        return Math.max(x, other.x) < Math.min(right(), other.right())
                && Math.max(y, other.y) < Math.min(bottom(), other.bottom());
    }

    /** Returns the dots that are in both areas. */
    public Rect intersection(Rect other) {
        if (!intersects(other)) {
            return EMPTY;
        }
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Rect(left, top, Math.min(right(), other.right()) - left, Math.min(bottom(), other.bottom()) - top);
    }

    /** Returns this area moved right and down by the given numbers of dots. */
    public Rect translated(int dx, int dy) {
        return new Rect(x + dx, y + dy, width, height);
    }
}
