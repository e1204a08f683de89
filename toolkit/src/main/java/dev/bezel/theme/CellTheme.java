package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.util.Arrays;

/**
 * The look on character modules. Their chips hold only eight custom glyphs at once, so this theme uses as few as it
 * can.
 */
public non-sealed class CellTheme implements Theme {
    private static final Size CELL = CharacterRom.CELL;
    private static final Insets ROOM_FOR_ARROW = new Insets(CELL.width(), 0, 0, 0);
    private static final String SPINNER = "/-\\|";

    private final Font font;

    /** Makes the theme for a module whose ROM has {@code font}. */
    public CellTheme(Font font) {
        this.font = font;
    }

    @Override
    public final Size cell() {
        return CELL;
    }

    @Override
    public Font font() {
        return font;
    }

    @Override
    public Font fontFor(Font wanted) {
        return font;
    }

    @Override
    public Insets insets(Decoration decoration) {
        return decoration == Decoration.FOCUS ? ROOM_FOR_ARROW : Insets.NONE;
    }

    @Override
    public void paint(Canvas canvas, Decoration decoration) {
        if (decoration == Decoration.FOCUS) {
            font.draw(canvas, "→", 0, 0, Ink.SET);
        } else if (decoration == Decoration.POPUP) {
            canvas.fill(Ink.CLEAR);
        }
    }

    @Override
    public int barThickness(boolean vertical) {
        return vertical ? CELL.width() : CELL.height();
    }

    /**
     * Paints a solid block on a thin base line. The common ROMs have a glyph for a full cell, so a bar needs custom
     * glyphs only for its two ends and for the bare base line.
     */
    @Override
    public void paintBar(Canvas canvas, double from, double to, boolean vertical) {
        canvas.fill(Spans.part(canvas.bounds(), from, to, vertical), Ink.SET);
        canvas.fill(new Rect(0, canvas.height() - 1, canvas.width(), 1), Ink.SET);
    }

    @Override
    public int scrollBarWidth() {
        return CELL.width();
    }

    @Override
    public boolean scrollsInTitle() {
        return true;
    }

    @Override
    public void paintScrollBar(Canvas canvas, int first, int shown, int total) {
        boolean above = first > 0;
        boolean below = first + shown < total;
        if (above && below && canvas.height() <= CELL.height()) {
            font.draw(canvas, "↕", 0, 0, Ink.SET);
        } else {
            font.draw(canvas, above ? "↑" : "", 0, 0, Ink.SET);
            font.draw(canvas, below ? "↓" : "", 0, canvas.height() - CELL.height(), Ink.SET);
        }
    }

    @Override
    public void paintDivider(Canvas canvas, boolean vertical) {
        for (int y = 0; y < (vertical ? canvas.height() : 1); y += CELL.height()) {
            font.draw(canvas, vertical ? "|" : "-".repeat(canvas.width() / CELL.width()), 0, y, Ink.SET);
        }
    }

    @Override
    public void paintSpinner(Canvas canvas, int phase) {
        font.draw(canvas, String.valueOf(SPINNER.charAt(Math.floorMod(phase / 2, SPINNER.length()))), 0, 0, Ink.SET);
    }

    /**
     * Paints a column chart with columns one cell wide, each showing the greatest of the values that fall in it.
     * Heights are rounded to an even number of dots, or to 1, so that four custom glyphs are enough.
     */
    @Override
    public void paintSeries(Canvas canvas, double[] values, int slots) {
        int columns = canvas.width() / CELL.width();
        for (int column = 0; column < columns; column++) {
            int from = Math.min(values.length, (int) ((long) column * slots / columns));
            int to = Math.min(values.length, Math.max(from + 1, (int) ((column + 1L) * slots / columns)));
            double peak = Arrays.stream(values, from, to)
                    .filter(value -> value >= 0)
                    .max()
                    .orElse(-1);
            int height = peak < 0 ? 0 : Math.max(1, 2 * (int) Math.round(peak * canvas.height() / 2));
            canvas.fill(new Rect(column * CELL.width(), canvas.height() - height, CELL.width(), height), Ink.SET);
        }
    }
}
