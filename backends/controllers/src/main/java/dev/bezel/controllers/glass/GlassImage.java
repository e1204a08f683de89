package dev.bezel.controllers.glass;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;

/**
 * Draws a display's dots as its glass looks: in its viewing area, with gaps between dots and cells, and faint unlit
 * dots. Every dot starts on a whole pixel and has the same size. Immutable.
 */
public final class GlassImage {
    private static final int OPAQUE = 0xFF00_0000;
    private static final int USUAL_MARGIN_DOTS = 4;
    private static final int UNLIT_PERCENT = 8;

    private final Geometry geometry;
    private final int pitch;
    private final int dotPercent;
    private final int gap;
    private final int left;
    private final int top;

    /** Prepares to draw with {@code pitch} pixels from one dot to the next. */
    public GlassImage(Geometry geometry, Dimensions dimensions, int pitch) {
        if (pitch < 1) {
            throw new IllegalArgumentException("The pitch must be 1 or more, not " + pitch);
        }
        double perMillimetre = pitch / dimensions.pitch();
        this.geometry = geometry;
        this.pitch = pitch;
        this.dotPercent = (int) Math.round(100 * dimensions.dot() / dimensions.pitch());
        this.gap = geometry instanceof Geometry.Characters
                ? (int) Math.round(dimensions.characterGap() * perMillimetre)
                : 0;
        this.left = margin(
                dimensions.viewWidth() * perMillimetre, across(geometry.size().width() - 1) + pitch);
        this.top = margin(
                dimensions.viewHeight() * perMillimetre, down(geometry.size().height() - 1) + pitch);
    }

    /** Returns an image with the largest whole pitch that fits {@code pixels}, and at least 1. */
    public static GlassImage fitting(Geometry geometry, Dimensions dimensions, Size pixels) {
        for (int pitch = pixels.width() / Math.max(1, geometry.size().width()); pitch > 1; pitch--) {
            GlassImage image = new GlassImage(geometry, dimensions, pitch);
            if (image.size().width() <= pixels.width() && image.size().height() <= pixels.height()) {
                return image;
            }
        }
        return new GlassImage(geometry, dimensions, 1);
    }

    /** Returns the size of the image in pixels. */
    public Size size() {
        Rect last = dot(geometry.size().width() - 1, geometry.size().height() - 1);
        return new Size(last.right() + left, last.bottom() + top);
    }

    /** Returns the pixels of one dot, with the gap at its right and below it. */
    public Rect dot(int x, int y) {
        return new Rect(left + across(x), top + down(y), pitch, pitch);
    }

    /** Returns the image's pixels as {@code 0xAARRGGBB}, row by row. */
    public int[] render(Bitmap dots, Look look) {
        return render((x, y) -> dots.get(x, y) ? 100 : 0, look);
    }

    /** Renders dots that may be fading in or out. {@code percentOn} takes x and y, and gives 0 to 100. */
    public int[] render(IntBinaryOperator percentOn, Look look) {
        Size size = size();
        int[] pixels = new int[size.width() * size.height()];
        Arrays.fill(pixels, OPAQUE | look.background());
        int unlit = look.lighting() == Look.Lighting.GLOWING ? UNLIT_PERCENT / 4 : UNLIT_PERCENT;
        Map<Integer, int[]> tiles = new HashMap<>();
        Function<Integer, int[]> paint = percent -> tile(look, unlit + percent * (100 - unlit) / 100);
        for (int y = 0; y < geometry.size().height(); y++) {
            for (int x = 0; x < geometry.size().width(); x++) {
                Rect dot = dot(x, y);
                int[] tile = tiles.computeIfAbsent(percentOn.applyAsInt(x, y), paint);
                for (int row = 0; row < pitch; row++) {
                    System.arraycopy(tile, row * pitch, pixels, (dot.y() + row) * size.width() + dot.x(), pitch);
                }
            }
        }
        return pixels;
    }

    private int across(int x) {
        return x * pitch + x / geometry.cell().width() * gap;
    }

    private int down(int y) {
        return y * pitch + y / geometry.cell().height() * gap;
    }

    private int margin(double view, int dots) {
        return view > dots ? (int) Math.round((view - dots) / 2) : USUAL_MARGIN_DOTS * pitch;
    }

    /**
     * Returns the pixels of one dot. A pixel that lies partly in the gap between dots is blended with the background.
     */
    private int[] tile(Look look, int inkPercent) {
        int[] tile = new int[pitch * pitch];
        for (int i = 0; i < tile.length; i++) {
            int percent = inkPercent * covered(i % pitch) * covered(i / pitch) / 10_000;
            tile[i] = OPAQUE | Look.mix(look.background(), look.ink(), percent);
        }
        return tile;
    }

    private int covered(int pixel) {
        return pitch == 1 ? 100 : Math.max(0, Math.min(100, dotPercent * pitch - 100 * pixel));
    }
}
