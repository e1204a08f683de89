package dev.bezel.controllers.internal.driver.plan;

/**
 * An address window, which is a rectangle of a RAM's columns and rows. It is packed into an {@code int}, so that
 * planning allocates nothing. Columns are counted up to 255, and rows up to 127.
 */
public final class Window {
    /** Shares neither its columns nor its rows with any window. */
    public static final int NONE = 0;

    private Window() {}

    public static int of(int left, int top, int width, int height) {
        return height << 24 | top << 16 | width << 8 | left;
    }

    /** Tells whether a number is a window. None is negative or fits into 24 bits. */
    public static boolean isOne(int number) {
        return height(number) > 0;
    }

    public static int left(int window) {
        return window & 0xFF;
    }

    public static int width(int window) {
        return window >> 8 & 0xFF;
    }

    public static int top(int window) {
        return window >> 16 & 0xFF;
    }

    public static int height(int window) {
        return window >> 24;
    }

    public static int lastColumn(int window) {
        return left(window) + width(window) - 1;
    }

    public static int lastRow(int window) {
        return top(window) + height(window) - 1;
    }

    public static boolean sameColumns(int window, int other) {
        return left(window) == left(other) && width(window) == width(other);
    }

    public static boolean sameRows(int window, int other) {
        return top(window) == top(other) && height(window) == height(other);
    }
}
