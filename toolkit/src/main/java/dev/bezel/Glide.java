package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import java.time.Duration;

/**
 * The frames between two pictures, of which an area has moved. The new content comes in from where it was, and pushes
 * the old out.
 *
 * @param from the picture that was on the display when it began
 * @param start when it began, in nanoseconds
 */
record Glide(Bitmap from, Rect area, int right, int down, long start) {
    private static final long SCROLL_NANOS = Duration.ofMillis(120).toNanos();
    private static final long SLIDE_NANOS = Duration.ofMillis(200).toNanos();

    boolean isOver(long now) {
        return now - start >= length();
    }

    /** Returns the frame for a time. The content starts quickly, so that a key is seen to act, and slows to a stop. */
    Bitmap frame(Bitmap to, long now) {
        double left = Math.pow(1 - (double) (now - start) / length(), 2);
        int x = (int) Math.round(-right * left);
        int y = (int) Math.round(-down * left);
        Bitmap frame = to.copy();
        Canvas window = frame.canvas().clipped(area);
        copyArea(from, window, x + right, y + down);
        copyArea(to, window, x, y);
        return frame;
    }

    private void copyArea(Bitmap source, Canvas window, int x, int y) {
        Canvas target = window.clipped(area.translated(x, y));
        target.fill(Ink.CLEAR);
        target.blit(source, x, y, Ink.SET);
    }

    private long length() {
        return right != 0 ? SLIDE_NANOS : SCROLL_NANOS;
    }
}
