package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.List;

/**
 * Seven-segment digits of one size.
 *
 * @param upright the width of an upright segment
 * @param level the height of a level one
 * @param gap the space between digits
 */
record Segments(Theme theme, int width, int height, int upright, int level, int gap) {
    private static final String SIGNS = "0123456789-";
    /** For each sign, its segments: top, upper right, lower right, bottom, lower left, upper left, middle. */
    private static final List<String> LIT =
            List.of("abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg", "g");

    private static final String POINTS = ".,:";

    /** Uprights are whole cells, which the ROM has, so all digits together need three glyphs. */
    static Segments onCells(Theme theme, boolean spaced) {
        Size cell = theme.cell();
        return new Segments(theme, 3 * cell.width(), 2 * cell.height(), cell.width(), 2, spaced ? cell.width() : 0);
    }

    static Segments onPixels(Theme theme, int height) {
        int stroke = Math.max(2, height / 7);
        return new Segments(theme, height * 9 / 16, height, stroke, stroke, Math.max(2, stroke - 1));
    }

    Size size(String text) {
        return new Size(lay(new Bitmap(Size.ZERO).canvas(), text), height);
    }

    void draw(Canvas canvas, String text) {
        lay(canvas, text);
    }

    /** Draws the text and returns its width. */
    private int lay(Canvas canvas, String text) {
        int x = 0;
        boolean afterDigit = false;
        for (int i = 0; i < text.length(); ) {
            int sign = SIGNS.indexOf(text.charAt(i));
            boolean point = POINTS.indexOf(text.charAt(i)) >= 0;
            // On cells a point or a letter is itself a cell wide, which is space enough.
            x += i > 0 && (!onCells() || (afterDigit && sign >= 0)) ? gap : 0;
            int end = sign >= 0 || point ? i + 1 : endOfLetters(text, i);
            if (sign >= 0) {
                digit(canvas.view(new Rect(x, 0, width, height)), LIT.get(sign));
                x += width;
            } else {
                x += point ? point(canvas, x, text.charAt(i)) : letters(canvas, x, text.substring(i, end));
            }
            afterDigit = sign >= 0;
            i = end;
        }
        return x;
    }

    private void digit(Canvas canvas, String lit) {
        int waist = onCells() ? height / 2 - level : (height - level) / 2;
        int right = width - upright;
        int lower = onCells() ? height / 2 : waist;
        for (int i = 0; i < lit.length(); i++) {
            Rect segment =
                    switch (lit.charAt(i)) {
                        case 'a' -> new Rect(0, 0, width, level);
                        case 'b' -> new Rect(right, 0, upright, waist + level);
                        case 'c' -> new Rect(right, lower, upright, height);
                        case 'd' -> new Rect(0, height - level, width, level);
                        case 'e' -> new Rect(0, lower, upright, height);
                        case 'f' -> new Rect(0, 0, upright, waist + level);
                        default -> new Rect(0, waist, width, level);
                    };
            canvas.fill(segment, Ink.SET);
        }
        for (int corner = 0; corner < 4 && !onCells(); corner++) {
            canvas.dot(corner % 2 * (width - 1), corner / 2 * (height - 1), Ink.CLEAR);
        }
    }

    private int point(Canvas canvas, int x, char mark) {
        if (onCells()) {
            theme.font().draw(canvas, mark == ':' ? "." : "", x, 0, Ink.SET);
            theme.font().draw(canvas, mark == ':' ? "." : String.valueOf(mark), x, height / 2, Ink.SET);
        } else if (mark == ':') {
            canvas.fill(new Rect(x, height / 4, upright, level), Ink.SET);
            canvas.fill(new Rect(x, height - height / 4 - level, upright, level), Ink.SET);
        } else {
            canvas.fill(new Rect(x, height - level, upright, level), Ink.SET);
        }
        return upright;
    }

    /** A degree sign belongs at the top, and other units on the baseline. */
    private int letters(Canvas canvas, int x, String text) {
        Font font = height >= 28 ? theme.fontFor(Font.large()) : theme.font();
        int descent = onCells() ? 0 : font.height() / 8;
        font.draw(canvas, text, x, text.startsWith("°") ? 0 : height - font.height() + descent, Ink.SET);
        return font.width(text);
    }

    private boolean onCells() {
        return theme.cell().height() > 1;
    }

    private static int endOfLetters(String text, int from) {
        int end = from + 1;
        while (end < text.length() && SIGNS.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
