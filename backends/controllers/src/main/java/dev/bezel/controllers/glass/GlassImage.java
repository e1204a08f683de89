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
    /** A dot's share of the pitch: 0.55 of 0.60 mm, 0.48 of 0.52 and 0.49 of 0.53 on the Winstar modules. */
    private static final int DOT_PERCENT = 92;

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

    /** Returns the pixels of one dot, with the gap at its right and below it. */
    public Rect dot(int x, int y) {
        boolean cells = geometry instanceof Geometry.Characters;
        int column = MARGIN + x + (cells ? x / geometry.cell().width() : 0);
        int row = MARGIN + y + (cells ? y / geometry.cell().height() : 0);
        return new Rect(column * pitch, row * pitch, pitch, pitch);
    }

    /** Returns the image's pixels as {@code 0xAARRGGBB}, row by row. */
    public int[] render(Bitmap dots) {
        Size size = size();
        int[] pixels = new int[size.width() * size.height()];
        Arrays.fill(pixels, OPAQUE | look.background());
        int[] lit = tile(look.ink());
        int[] unlit = tile(mix(look.background(), look.ink(), UNLIT_PERCENT));
        for (int y = 0; y < dots.height(); y++) {
            for (int x = 0; x < dots.width(); x++) {
                Rect dot = dot(x, y);
                int[] tile = dots.get(x, y) ? lit : unlit;
                for (int row = 0; row < pitch; row++) {
                    System.arraycopy(tile, row * pitch, pixels, (dot.y() + row) * size.width() + dot.x(), pitch);
                }
            }
        }
        return pixels;
    }

    /** Returns one dot's pixels. Those that the gap covers in part get that much of the background. */
    private int[] tile(int colour) {
        int[] tile = new int[pitch * pitch];
        for (int i = 0; i < tile.length; i++) {
            tile[i] = OPAQUE | mix(look.background(), colour, inkedPercent(i % pitch) * inkedPercent(i / pitch) / 100);
        }
        return tile;
    }

    private int inkedPercent(int pixel) {
        return pitch == 1 ? 100 : Math.max(0, Math.min(100, DOT_PERCENT * pitch - 100 * pixel));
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
