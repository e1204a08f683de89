package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;

/** One bar of a meter or a spectrum. Its level and its peak are fractions of its length. */
record LevelBar(double level, double peak) {
    /** A segment is two dots long, and one blank dot follows it. */
    private static final int PITCH = 3;

    /** A shorter column would have too few segments, so it is solid. */
    private static final int SHORTEST_SEGMENTED = 24;

    /** Paints a row of segments. Each that is not lit is a dot, so that the whole length shows. */
    void paintAcross(Canvas canvas, Theme theme) {
        if (theme.cell().width() > 1) {
            paintAcrossCells(canvas, theme);
            return;
        }
        int count = (canvas.width() + 1) / PITCH;
        // A meter that is one line high stands on the baseline, so that it lines up with the text beside it.
        boolean inLine = canvas.height() == theme.font().height();
        int bottom = inLine ? theme.font().ascent() : canvas.height();
        int height = inLine ? Math.min(bottom, theme.barThickness(true)) : bottom;
        for (int i = 0; i < count; i++) {
            if (i < steps(level, count) || i == steps(peak, count) - 1) {
                canvas.fill(new Rect(i * PITCH, bottom - height, PITCH - 1, height), Ink.SET);
            } else {
                canvas.dot(i * PITCH, bottom - 1 - height / 2, Ink.SET);
            }
        }
    }

    /** Paints a column on a base line, with a thin line for the peak. */
    void paintUp(Canvas canvas, Theme theme) {
        if (theme.cell().height() > 1) {
            paintUpCells(canvas, theme);
            return;
        }
        int pitch = canvas.height() < SHORTEST_SEGMENTED ? 1 : PITCH;
        int base = canvas.height() - 1;
        int count = base / pitch;
        canvas.fill(new Rect(0, base, canvas.width(), 1), Ink.SET);
        for (int i = 1; i <= steps(level, count); i++) {
            canvas.fill(new Rect(0, base - i * pitch, canvas.width(), Math.max(1, pitch - 1)), Ink.SET);
        }
        canvas.fill(new Rect(0, base - steps(peak, count) * pitch, canvas.width(), 1), Ink.SET);
    }

    /** The peak is a character of the ROM, so that any number of bars need at most five custom glyphs together. */
    private void paintAcrossCells(Canvas canvas, Theme theme) {
        Size cell = theme.cell();
        theme.paintBar(canvas, 0, level, false);
        int x = Math.floorDiv(steps(peak, canvas.width()) - 1, cell.width()) * cell.width();
        if (x >= steps(level, canvas.width())) {
            for (int y = 0; y < canvas.height(); y += cell.height()) {
                canvas.fill(new Rect(x, y, cell.width(), cell.height()), Ink.CLEAR);
                theme.font().draw(canvas, "|", x, y, Ink.SET);
            }
        }
    }

    /** Heights are even, or 1, so that any number of columns need four custom glyphs together. */
    private void paintUpCells(Canvas canvas, Theme theme) {
        Size cell = theme.cell();
        int height = Math.max(1, 2 * steps(level, canvas.height() / 2));
        canvas.fill(new Rect(0, canvas.height() - height, canvas.width(), height), Ink.SET);
        int peakRow = steps(peak, canvas.height()) - 1;
        int below = Math.floorDiv(peakRow, cell.height()) * cell.height();
        if (below >= height) {
            String mark = peakRow - below < cell.height() / 2 ? "_" : "-";
            int y = canvas.height() - below - cell.height();
            theme.font().draw(canvas, mark.repeat(canvas.width() / cell.width()), 0, y, Ink.SET);
        }
    }

    private static int steps(double fraction, int count) {
        return (int) Math.round(fraction * count);
    }
}
