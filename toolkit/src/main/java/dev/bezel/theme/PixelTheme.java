package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;

/** The look on graphic modules. With the usual font, a title and six rows fill 64 dots exactly. */
public non-sealed class PixelTheme implements Theme {
    private static final Size DOT = new Size(1, 1);
    private static final Insets BAR_FRAME = new Insets(2, 2, 2, 2);
    private static final int THUMB_WIDTH = 3;
    private static final int SHORTEST_THUMB = 3;
    /** The spinner's eight positions round a circle, in a square of 7 by 7 dots. */
    private static final int[][] RING = {{3, 0}, {5, 1}, {6, 3}, {5, 5}, {3, 6}, {1, 5}, {0, 3}, {1, 1}};

    private final Font font;

    /** Makes the theme with the {@linkplain Font#proportional usual font}. */
    public PixelTheme() {
        this(Font.proportional());
    }

    /** Makes the theme with {@code font} for all text. */
    public PixelTheme(Font font) {
        this.font = font;
    }

    @Override
    public final Size cell() {
        return DOT;
    }

    @Override
    public Font font() {
        return font;
    }

    @Override
    public Font fontFor(Font wanted) {
        return wanted;
    }

    @Override
    public Insets insets(Decoration decoration) {
        return switch (decoration) {
            case TITLE -> new Insets(2, 0, 2, 2);
            case STATUS_BAR -> new Insets(2, 2, 2, 0);
            case POPUP -> new Insets(6, 5, 7, 5);
            case AXES -> new Insets(1, 0, 0, 1);
            case FOCUS -> new Insets(2, 1, 2, 0); // Most glyphs leave their last row blank, so this centres them.
        };
    }

    @Override
    public void paint(Canvas canvas, Decoration decoration) {
        int right = canvas.width() - 1;
        int bottom = canvas.height() - 1;
        switch (decoration) {
            case TITLE -> dotted(canvas, bottom - 1);
            case STATUS_BAR -> dotted(canvas, 0);
            case AXES -> {
                canvas.line(0, 0, 0, bottom, Ink.SET);
                canvas.line(0, bottom, right, bottom, Ink.SET);
            }
            case POPUP -> {
                canvas.fill(Ink.CLEAR);
                canvas.rectangle(new Rect(1, 1, right - 2, bottom - 2), Ink.SET);
                canvas.fill(new Rect(2, bottom - 1, right - 2, 1), Ink.SET);
                canvas.fill(new Rect(right - 1, 2, 1, bottom - 2), Ink.SET);
            }
            case FOCUS -> {
                canvas.fill(new Rect(1, 0, right - 1, canvas.height()), Ink.INVERT);
                canvas.fill(new Rect(0, 1, 1, bottom - 1), Ink.INVERT);
                canvas.fill(new Rect(right, 1, 1, bottom - 1), Ink.INVERT);
            }
        }
    }

    @Override
    public int barThickness(boolean vertical) {
        return font.height();
    }

    /** A horizontal bar's last row stays blank, as in a glyph, so that it lines up with the text beside it. */
    @Override
    public void paintBar(Canvas canvas, double from, double to, boolean vertical) {
        Rect frame = new Rect(0, 0, canvas.width(), canvas.height() - (vertical ? 0 : 1));
        canvas.rectangle(frame, Ink.SET);
        canvas.fill(Spans.part(BAR_FRAME.inside(frame), from, to, vertical), Ink.SET);
        if (from > 0) {
            Rect zero = Spans.part(BAR_FRAME.inside(frame), from, from, vertical);
            canvas.fill(
                    vertical ? new Rect(0, zero.y(), frame.width(), 1) : new Rect(zero.x(), 0, 1, frame.height()),
                    Ink.SET);
        }
    }

    @Override
    public int scrollBarWidth() {
        return THUMB_WIDTH + 1;
    }

    @Override
    public boolean scrollsInTitle() {
        return false;
    }

    @Override
    public void paintScrollBar(Canvas canvas, int first, int shown, int total) {
        int left = canvas.width() - THUMB_WIDTH;
        int track = canvas.height() - 1;
        for (int y = 1; y <= track; y += 2) {
            canvas.dot(left + THUMB_WIDTH / 2, y, Ink.SET);
        }
        int length = Math.max(SHORTEST_THUMB, (int) ((long) track * shown / total));
        int top = (int) ((long) (track - length) * first / Math.max(1, total - shown));
        canvas.fill(new Rect(left, 1 + top, THUMB_WIDTH, length), Ink.SET);
    }

    @Override
    public void paintDivider(Canvas canvas, boolean vertical) {
        canvas.fill(
                vertical
                        ? new Rect(canvas.width() / 2, 0, 1, canvas.height())
                        : new Rect(0, canvas.height() / 2, canvas.width(), 1),
                Ink.SET);
    }

    @Override
    public void paintSpinner(Canvas canvas, int phase) {
        for (int i = 0; i < RING.length - 2; i++) {
            int[] from = RING[Math.floorMod(phase + i, RING.length)];
            int[] to = RING[Math.floorMod(phase + i + 1, RING.length)];
            canvas.line(from[0], from[1], to[0], to[1], Ink.SET);
        }
    }

    @Override
    public void paintSeries(Canvas canvas, double[] values, int slots) {
        for (int i = 0; i < values.length; i++) {
            int before = i > 0 && values[i - 1] >= 0 ? i - 1 : i;
            if (values[i] >= 0) {
                canvas.line(
                        x(before, slots, canvas),
                        y(values[before], canvas),
                        x(i, slots, canvas),
                        y(values[i], canvas),
                        Ink.SET);
            }
        }
    }

    private static int x(int index, int slots, Canvas canvas) {
        return (int) ((long) index * (canvas.width() - 1) / Math.max(1, slots - 1));
    }

    private static int y(double value, Canvas canvas) {
        return (int) Math.round((1 - value) * (canvas.height() - 1));
    }

    private static void dotted(Canvas canvas, int y) {
        for (int x = 0; x < canvas.width(); x += 2) {
            canvas.dot(x, y, Ink.SET);
        }
    }
}
