package dev.bezel.controllers;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;

/** How far the picture is turned clockwise on the glass, to make up for how the module is mounted. */
public enum Rotation {
    /** As the module is built. */
    NONE,
    /** The picture's top is at the module's right edge. */
    CLOCKWISE_90,
    /** The picture's top is at the module's bottom edge. */
    UPSIDE_DOWN,
    /** The picture's top is at the module's left edge. */
    CLOCKWISE_270;

    /** Returns the rotation of 0, 90, 180 or 270 degrees. */
    public static Rotation ofDegrees(int degrees) {
        return switch (degrees) {
            case 0 -> NONE;
            case 90 -> CLOCKWISE_90;
            case 180 -> UPSIDE_DOWN;
            case 270 -> CLOCKWISE_270;
            default -> throw new IllegalArgumentException("A rotation is 0, 90, 180 or 270 degrees, not " + degrees);
        };
    }

    Rotation inverse() {
        return switch (this) {
            case NONE, UPSIDE_DOWN -> this;
            case CLOCKWISE_90 -> CLOCKWISE_270;
            case CLOCKWISE_270 -> CLOCKWISE_90;
        };
    }

    Size turn(Size size) {
        return inverse() == this ? size : new Size(size.height(), size.width());
    }

    /** Replaces {@code turned} with {@code picture} turned. */
    void turn(Bitmap picture, Bitmap turned) {
        turned.canvas().fill(Ink.CLEAR);
        for (int y = 0; y < picture.height(); y++) {
            for (int left = 0; left < picture.width(); left += Long.SIZE) {
                long dots = picture.dots(left, y, Math.min(Long.SIZE, picture.width() - left));
                for (; dots != 0; dots &= dots - 1) {
                    ink(left + Long.numberOfTrailingZeros(dots), y, turned);
                }
            }
        }
    }

    private void ink(int x, int y, Bitmap turned) {
        int right = turned.width() - 1;
        int bottom = turned.height() - 1;
        switch (this) {
            case NONE -> turned.set(x, y, true);
            case CLOCKWISE_90 -> turned.set(right - y, x, true);
            case UPSIDE_DOWN -> turned.set(right - x, bottom - y, true);
            case CLOCKWISE_270 -> turned.set(y, bottom - x, true);
        }
    }
}
