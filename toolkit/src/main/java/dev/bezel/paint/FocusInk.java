package dev.bezel.paint;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import java.util.stream.IntStream;

/** Keeps a bar readable under a focus mark that inverts its row, where an empty bar would look full. */
public final class FocusInk {
    private static final int PROBE = 32;

    private FocusInk() {}

    /**
     * Inverts a painted bar if the mark is going to invert it back. Rows that the bar leaves blank are left to the
     * mark.
     */
    public static void keep(Canvas bar, Theme theme, boolean vertical) {
        if (bar.width() == 0 || !inverts(theme)) {
            return;
        }
        Bitmap full = new Bitmap(bar.bounds().size());
        theme.paintBar(full.canvas(), 0, 1, vertical);
        for (int y = 0; y < full.height(); y++) {
            if (hasInk(full, y)) {
                bar.fill(new Rect(0, y, bar.width(), 1), Ink.INVERT);
            }
        }
    }

    private static boolean hasInk(Bitmap picture, int y) {
        return IntStream.range(0, picture.width()).anyMatch(x -> picture.get(x, y));
    }

    /** The mark is tried out, because an app's theme may paint any kind and has no way to say which. */
    private static boolean inverts(Theme theme) {
        Bitmap probe = new Bitmap(PROBE, PROBE);
        int middle = PROBE / 2;
        probe.set(middle, middle, true);
        theme.paint(probe.canvas(), Decoration.FOCUS);
        return !probe.get(middle, middle) && probe.get(middle + 1, middle);
    }
}
