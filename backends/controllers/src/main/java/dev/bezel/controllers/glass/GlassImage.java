package dev.bezel.controllers.glass;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import java.util.Arrays;

/** Draws a display's dots as its glass looks: with a margin, gaps between dots and cells, and faint unlit dots. */
public final class GlassImage {
    private static final int OPAQUE = 0xFF00_0000;
    /** In dots. */
    private static final int MARGIN = 4;

    private static final int UNLIT_PERCENT = 8;

    private final Geometry geometry;
    private final Look look;
    private final int pitch;

    /** Prepares to draw with {@code pitch} pixels from one dot to the next. */
    public GlassImage(Geometry geometry, Look look, int pitch) {
        if (pitch < 1) {
            throw new IllegalArgumentException("The pitch must be 1 or more, not " + pitch);
        }
        this.geometry = geometry;
        this.look = look;
        this.pitch = pitch;
    }

    /** Returns an image with the largest whole pitch that fits {@code pixels}, and at least 1. */
    public static GlassImage fitting(Geometry geometry, Look look, Size pixels) {
        Size unit = new GlassImage(geometry, look, 1).size();
        int pitch = Math.min(pixels.width() / unit.width(), pixels.height() / unit.height());
        return new GlassImage(geometry, look, Math.max(1, pitch));
    }

    /** Returns the size of the image in pixels. */
    public Size size() {
        Rect last = dot(geometry.size().width() - 1, geometry.size().height() - 1);
        return new Size(last.x() + (1 + MARGIN) * pitch, last.y() + (1 + MARGIN) * pitch);
    }

    /** Returns the pixels of one dot. */
    public Rect dot(int x, int y) {
        boolean cells = geometry instanceof Geometry.Characters;
        int column = MARGIN + x + (cells ? x / geometry.cell().width() : 0);
        int row = MARGIN + y + (cells ? y / geometry.cell().height() : 0);
        int side = pitch < 3 ? pitch : pitch - Math.max(1, pitch / 12);
        return new Rect(column * pitch, row * pitch, side, side);
    }

    /** Returns the image's pixels as {@code 0xAARRGGBB}, row by row. */
    public int[] render(Bitmap dots) {
        Size size = size();
        int[] pixels = new int[size.width() * size.height()];
        Arrays.fill(pixels, OPAQUE | look.background());
        int unlit = mix(look.background(), look.ink(), UNLIT_PERCENT);
        for (int y = 0; y < dots.height(); y++) {
            for (int x = 0; x < dots.width(); x++) {
                Rect dot = dot(x, y);
                int colour = OPAQUE | (dots.get(x, y) ? look.ink() : unlit);
                for (int row = dot.y(); row < dot.bottom(); row++) {
                    Arrays.fill(pixels, row * size.width() + dot.x(), row * size.width() + dot.right(), colour);
                }
            }
        }
        return pixels;
    }

    private static int mix(int from, int to, int percent) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int channel = ((from >> shift & 0xFF) * (100 - percent) + (to >> shift & 0xFF) * percent) / 100;
            mixed |= channel << shift;
        }
        return mixed;
    }
}
