package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Insets;
import dev.bezel.display.Geometry;
import dev.bezel.text.Font;

/**
 * Everything that looks different on character cells and on free pixels. Widgets ask the theme, so they are written
 * once. Each paint method gets a canvas of exactly the thing's size.
 */
public sealed interface Theme permits CellTheme, PixelTheme {
    /** Returns the theme that suits a display. */
    static Theme of(Geometry geometry) {
        return geometry instanceof Geometry.Characters characters
                ? new CellTheme(Font.of(characters.rom()))
                : new PixelTheme();
    }

    Font font();

    /** Returns the space around the text of a title. */
    Insets titleInsets();

    /** Returns the space around the content of a menu row, which the focus mark may use. */
    Insets rowInsets();

    /** Returns the height of a bar in dots. */
    int barHeight();

    /** Returns the width in dots that a menu gives up when it has more rows than it can show. */
    int scrollBarWidth();

    /** Paints what lies behind the text of a title. */
    void paintTitle(Canvas canvas);

    /** Marks the focused row, whose content is already painted. */
    void paintFocus(Canvas canvas);

    /** Paints a bar that is filled from the left by a {@code fraction} from 0 to 1. */
    void paintBar(Canvas canvas, double fraction);

    /** Paints a scroll bar for {@code shown} rows from row {@code first}, out of {@code total}. */
    void paintScrollBar(Canvas canvas, int first, int shown, int total);
}
