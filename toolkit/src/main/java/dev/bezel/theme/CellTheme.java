package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;

/** The look on character modules. They have eight glyphs of their own at most, so inverse text is out of reach. */
record CellTheme(Font font) implements Theme {
    private static final Insets ROOM_FOR_ARROW = new Insets(CharacterRom.CELL.width(), 0, 0, 0);

    @Override
    public Insets titleInsets() {
        return Insets.NONE;
    }

    @Override
    public Insets rowInsets() {
        return ROOM_FOR_ARROW;
    }

    @Override
    public int barHeight() {
        return CharacterRom.CELL.height();
    }

    @Override
    public int scrollBarWidth() {
        return 0;
    }

    @Override
    public void paintTitle(Canvas canvas) {}

    @Override
    public void paintFocus(Canvas canvas) {
        font.draw(canvas, "→", 0, 0, Ink.SET);
    }

    /** A block over a rule. Full cells are in the common ROMs, so a bar needs one glyph and the rule another. */
    @Override
    public void paintBar(Canvas canvas, double fraction) {
        canvas.fill(new Rect(0, 0, (int) Math.round(fraction * canvas.width()), canvas.height()), Ink.SET);
        canvas.fill(new Rect(0, canvas.height() - 1, canvas.width(), 1), Ink.SET);
    }

    @Override
    public void paintScrollBar(Canvas canvas, int first, int shown, int total) {}
}
