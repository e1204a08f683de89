package dev.bezel.paint;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import dev.bezel.unicode.Direction;
import java.time.Duration;
import java.util.function.BiConsumer;

/** Slides a line that is too long: it rests at its start, moves until its end shows, rests, and starts again. */
public final class TextScroll {
    private static final Duration REST = Duration.ofSeconds(1);
    /** Five dots in 300 ms is as fast as liquid crystal can follow on cells. Pixels move as fast in smaller steps. */
    private static final Duration TIME_PER_DOT = Duration.ofMillis(60);

    private static final int PIXEL_STEP = 2;

    private String text = "";
    private int offset;
    private int overflow;
    private int step = 1;

    /**
     * Keeps the line moving by {@code overflowDots}, or puts it back at its start if that is not positive. A
     * new text starts again too, unless it is only an update of the last.
     *
     * @param animate runs a step after a delay, as {@code Layout.animate} does
     * @return whether the line jumped, and so needs painting and another layout
     */
    public boolean layOut(String latest, int overflowDots, Size cell, BiConsumer<Duration, Runnable> animate) {
        boolean restarts = overflow > 0 && !latest.equals(text) && !isUpdate(text, latest);
        text = latest;
        if (restarts) {
            // Asking for no step cancels the one that is due, so the next layout begins a whole rest.
            offset = 0;
            overflow = 0;
            return true;
        }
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

    /**
     * Draws the line where it has got to. Until it has moved, it ends in an ellipsis if that is asked for, and
     * otherwise a number that is cut is {@linkplain CutText marked}.
     */
    public void draw(Canvas canvas, Font font, String line, boolean ellipsis) {
        if (offset != 0) {
            drawSlid(canvas, font, line, Direction.isRightToLeft(line));
        } else if (ellipsis) {
            CutText.drawEllipsized(canvas, font, line);
        } else {
            CutText.draw(canvas, font, line);
        }
    }

    /** Draws the line where it has got to, with all its digits. At its start it ends with a whole character. */
    public void drawUnmarked(Canvas canvas, Font font, String line) {
        if (offset == 0) {
            font.draw(canvas, line, 0, 0, Ink.SET);
        } else {
            drawSlid(canvas, font, line, Direction.isRightToLeft(line));
        }
    }

    /** Draws the line moving the other way: it rests at its end, and slides to show its start. */
    public void drawFromEnd(Canvas canvas, Font font, String line) {
        if (offset == 0) {
            CutText.drawToEnd(canvas, font, line);
        } else {
            drawSlid(canvas, font, line, !Direction.isRightToLeft(line));
        }
    }

    private void drawSlid(Canvas canvas, Font font, String line, boolean rightwards) {
        int width = font.width(line);
        int x = rightwards ? canvas.width() - width + offset : -offset;
        font.draw(canvas.view(new Rect(x, 0, width, canvas.height())), line, 0, 0, Ink.SET);
    }

    /** An update keeps at least the first half of the text, apart from its numbers, as a line with readings does. */
    private static boolean isUpdate(String old, String latest) {
        String before = CutText.NUMBER.matcher(old).replaceAll("0");
        String after = CutText.NUMBER.matcher(latest).replaceAll("0");
        return before.regionMatches(0, after, 0, (Math.min(before.length(), after.length()) + 1) / 2);
    }

    private void advance() {
        offset = offset == overflow ? 0 : Math.min(overflow, offset + step);
    }
}
