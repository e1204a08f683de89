package dev.bezel.scroll;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import java.time.Duration;
import java.util.function.BiConsumer;

/** Slides a line that is too long: it rests at its start, moves until its end shows, rests, and starts again. */
public final class TextScroll {
    private static final Duration REST = Duration.ofSeconds(1);
    /** Five dots in 300 ms is as fast as liquid crystal can follow on cells. Pixels move as fast in smaller steps. */
    private static final Duration TIME_PER_DOT = Duration.ofMillis(60);

    private static final int PIXEL_STEP = 2;

    private int offset;
    private int overflow;
    private int step = 1;

    /**
     * Keeps the line moving by {@code overflowDots}, or puts it back at its start if that is not positive.
     *
     * @param animate runs a step after a delay, as {@code Layout.animate} does
     * @return whether the line jumped, and so needs painting
     */
    public boolean layOut(int overflowDots, Size cell, BiConsumer<Duration, Runnable> animate) {
        int before = offset;
        overflow = Math.max(0, overflowDots);
        offset = Math.min(offset, overflow);
        boolean cells = cell.width() > 1;
        step = cells ? cell.width() : PIXEL_STEP;
        if (overflow > 0) {
            Duration moving = TIME_PER_DOT.multipliedBy(cells ? step : 1);
            animate.accept(offset == 0 || offset == overflow ? REST : moving, this::advance);
        }
        return offset != before;
    }

    /** Draws the line where it has got to. At rest it ends with a whole character. */
    public void draw(Canvas canvas, Font font, String text) {
        Canvas slid = offset == 0 ? canvas : canvas.view(new Rect(-offset, 0, font.width(text), canvas.height()));
        font.draw(slid, text, 0, 0, Ink.SET);
    }

    /** Draws the line moving the other way: it rests at its end, and slides to show its start. */
    public void drawFromEnd(Canvas canvas, Font font, String text) {
        int width = font.width(text);
        font.draw(
                canvas.view(new Rect(canvas.width() - width + offset, 0, width, canvas.height())), text, 0, 0, Ink.SET);
    }

    private void advance() {
        offset = offset == overflow ? 0 : Math.min(overflow, offset + step);
    }
}
