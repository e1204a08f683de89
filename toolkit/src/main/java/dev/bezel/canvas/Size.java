package dev.bezel.canvas;

/** A width and a height in dots. Neither is negative. */
public record Size(int width, int height) {
    /** A width and a height of zero. */
    public static final Size ZERO = new Size(0, 0);

    /** Refuses a negative width or height. */
    public Size {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("A size cannot be negative: " + width + "x" + height);
        }
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
