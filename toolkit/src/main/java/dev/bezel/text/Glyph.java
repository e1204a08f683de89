package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;

/**
 * One character of a font.
 *
 * @param left how far its dots start to the right of the pen, which is the current position in the line
 * @param top how far its dots start below the top of the line
 * @param advance how far the pen then moves, without the font's spacing
 */
record Glyph(Bitmap dots, int left, int top, int advance) {
    /** Returns a glyph with no offset, whose advance is the width of its picture. */
    static Glyph of(Bitmap dots) {
        return new Glyph(dots, 0, 0, dots.width());
    }

    /** Returns this glyph with its dots further right and further down. */
    Glyph moved(int right, int down) {
        return right == 0 && down == 0 ? this : new Glyph(dots, left + right, top + down, advance);
    }

    /** Returns this glyph for a font with another spacing, so that the pen moves as far as it did in its own. */
    Glyph respaced(int ownSpacing, int otherSpacing) {
        return new Glyph(dots, left, top, Math.max(0, advance + ownSpacing - otherSpacing));
    }

    /** Returns this glyph without the blank columns at its sides. A blank one stays as it is. */
    Glyph trimmed() {
        long columns = 0;
        for (int y = 0; y < dots.height(); y++) {
            columns |= dots.dots(0, y, dots.width());
        }
        if (columns == 0) {
            return this;
        }
        int first = Long.numberOfTrailingZeros(columns);
        Bitmap narrow = new Bitmap(Long.SIZE - Long.numberOfLeadingZeros(columns) - first, dots.height());
        narrow.canvas().blit(dots, -first, 0, Ink.SET);
        return of(narrow);
    }

    /** Returns this glyph at twice the size, with the steps of its diagonals filled in (Eric Johnston's EPX). */
    Glyph doubled() {
        Bitmap large = new Bitmap(2 * dots.width(), 2 * dots.height());
        for (int y = 0; y < large.height(); y++) {
            for (int x = 0; x < large.width(); x++) {
                int dx = x % 2 == 0 ? -1 : 1;
                int dy = y % 2 == 0 ? -1 : 1;
                boolean inCorner = at(x / 2 + dx, y / 2) && at(x / 2, y / 2 + dy);
                boolean onDiagonal = !at(x / 2 + dx, y / 2 + dy);
                large.set(x, y, at(x / 2, y / 2) || (inCorner && onDiagonal));
            }
        }
        return new Glyph(large, 2 * left, 2 * top, 2 * advance);
    }

    private boolean at(int x, int y) {
        return Rect.of(dots.size()).contains(x, y) && dots.get(x, y);
    }
}
