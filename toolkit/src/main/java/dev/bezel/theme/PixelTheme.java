package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;

/** The look on graphic modules. A title and six rows fill 64 dots exactly. */
final class PixelTheme implements Theme {
    private static final Font FONT = Font.of(CharacterRom.ST7066_0A).withSpacing(1);
    /** Glyphs leave their last row blank, so one dot above centres them. */
    private static final Insets ROW = new Insets(2, 1, 2, 0);

    private static final Insets TITLE = new Insets(2, 0, 2, 2);
    private static final Insets BAR_FRAME = new Insets(2, 2, 2, 2);
    private static final int THUMB_WIDTH = 3;
    private static final int SHORTEST_THUMB = 3;

    @Override
    public Font font() {
        return FONT;
    }

    @Override
    public Insets titleInsets() {
        return TITLE;
    }

    @Override
    public Insets rowInsets() {
        return ROW;
    }

    @Override
    public int barHeight() {
        return FONT.height();
    }

    @Override
    public int scrollBarWidth() {
        return THUMB_WIDTH + 1;
    }

    @Override
    public void paintTitle(Canvas canvas) {
        canvas.fill(new Rect(0, canvas.height() - 2, canvas.width(), 1), Ink.SET);
    }

    @Override
    public void paintFocus(Canvas canvas) {
        canvas.fill(Ink.INVERT);
    }

    /** The last row stays blank, as in a glyph, so that a bar lines up with the text beside it. */
    @Override
    public void paintBar(Canvas canvas, double fraction) {
        Rect frame = new Rect(0, 0, canvas.width(), canvas.height() - 1);
        Rect track = BAR_FRAME.inside(frame);
        canvas.rectangle(frame, Ink.SET);
        canvas.fill(
                new Rect(track.x(), track.y(), (int) Math.round(fraction * track.width()), track.height()), Ink.SET);
    }

    @Override
    public void paintScrollBar(Canvas canvas, int first, int shown, int total) {
        int left = canvas.width() - THUMB_WIDTH;
        for (int y = 0; y < canvas.height(); y += 2) {
            canvas.dot(left + THUMB_WIDTH / 2, y, Ink.SET);
        }
        int length = Math.max(SHORTEST_THUMB, canvas.height() * shown / total);
        int top = (int) ((long) (canvas.height() - length) * first / Math.max(1, total - shown));
        canvas.fill(new Rect(left, top, THUMB_WIDTH, length), Ink.SET);
    }
}
