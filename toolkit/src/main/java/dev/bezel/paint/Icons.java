package dev.bezel.paint;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.text.Font;
import dev.bezel.theme.Pictogram;
import dev.bezel.theme.Theme;

/** Puts icons and marks into lines of text. */
public final class Icons {
    /** The height of an icon that stands alone. */
    public static final int LARGE = 16;

    private static final int SMALL = 8;

    private Icons() {}

    /** Returns the form of an icon that suits a theme's panel and a height in dots. */
    public static Bitmap formOf(Pictogram icon, Theme theme, int height) {
        return theme.cell().height() > 1 ? icon.cell() : icon.picture(height);
    }

    /** Returns the height of the icons that go with a theme's text. */
    public static int heightInLine(Theme theme) {
        return Math.max(SMALL, theme.font().ascent());
    }

    /** Draws a picture in the middle of a line. Like a glyph, it is taken to leave its last row blank. */
    public static void drawInLine(Canvas line, Bitmap picture, int x, Font font) {
        line.overhanging(new Rect(x, 0, picture.width(), font.height()))
                .blit(picture, x, Math.floorDiv(font.height() - picture.height() + 1, 2), Ink.SET);
    }
}
