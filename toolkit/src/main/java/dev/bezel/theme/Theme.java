package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.text.Font;
import java.util.Optional;

/**
 * Everything that looks different on character panels and on graphic panels. Widgets leave these parts to the theme, so
 * one widget class serves both kinds. Each paint method gets a canvas of exactly the size of what it is to paint. All
 * methods run on the UI's thread.
 *
 * <p>For a look of your own, extend {@link CellTheme} or {@link PixelTheme} and give it to {@code Ui}.
 */
public sealed interface Theme permits CellTheme, PixelTheme {
    /** Returns the standard theme for a display. */
    static Theme of(Geometry geometry) {
        return geometry instanceof Geometry.Characters characters
                ? new CellTheme(Font.of(characters.rom()))
                : new PixelTheme(Font.proportional());
    }

    /** Returns the grid that layout snaps to: a character cell, or a single dot on a graphic panel. */
    Size cell();

    /** Returns the default font, for text that does not ask for another. */
    Font font();

    /** Returns the font to use where a widget asks for {@code wanted}. A character panel has only one font. */
    Font fontFor(Font wanted);

    /** Returns the space that a decoration needs around the content that it decorates. */
    Insets insets(Decoration decoration);

    /** Paints a decoration. {@link Decoration#FOCUS} goes over its content, and the others behind. */
    void paint(Canvas canvas, Decoration decoration);

    /** Returns the thickness of a bar in dots. */
    int barThickness(boolean vertical);

    /** Paints a bar that is filled between two fractions of its length, counted from the left or the bottom. */
    void paintBar(Canvas canvas, double from, double to, boolean vertical);

    /** Returns the width of a scroll bar in dots. */
    int scrollBarWidth();

    /**
     * Tells whether a menu that has more rows than fit shows this with arrows at the end of its title, which leaves the
     * rows their whole width. If not, it has a scroll bar beside the rows.
     */
    boolean scrollsInTitle();

    /** Paints a scroll bar for {@code shown} rows from row {@code first}, out of {@code total}. */
    void paintScrollBar(Canvas canvas, int first, int shown, int total);

    /** Paints a line along the middle of the canvas. */
    void paintDivider(Canvas canvas, boolean vertical);

    /** Paints one frame of the animation that shows that work is going on. {@code phase} counts up without end. */
    void paintSpinner(Canvas canvas, int phase);

    /**
     * Paints a graph of values from 0 to 1. The canvas's width has room for {@code slots} values, so fewer than that
     * fill only its left part. NaN leaves a gap.
     */
    void paintSeries(Canvas canvas, double[] values, int slots);

    /** Returns the form of this theme for a display of some size in dots. Most themes have only one. */
    default Theme sizedFor(Size display) {
        return this;
    }

    /** Returns the font of titles, if they have one of their own. */
    default Optional<Font> titleFont() {
        return Optional.empty();
    }

    /** Returns the font for a few characters that have the screen to themselves, such as a PIN. */
    default Font largeFont() {
        return fontFor(Font.large());
    }

    /** Returns the picture of a mark. Where a theme has none, a widget shows text instead, such as "On", or nothing. */
    default Optional<Bitmap> picture(Mark mark) {
        return Optional.empty();
    }

    /**
     * Tells whether the focus mark goes round a whole menu row. If not, it goes round the row's name, and during an
     * edit there is only what {@link #paintEditing} paints.
     */
    default boolean marksWholeRow() {
        return true;
    }

    /** Paints over the part of a line in which {@code font} has drawn a text from {@link #editing}. */
    default void paintEditing(Canvas canvas, Rect part, Font font) {}

    /**
     * Tells whether a dialog hides the whole screen, and a toast or an overlay the whole of each widget that it
     * touches.
     */
    default boolean hidesBehindPopups() {
        return false;
    }

    /** Tells whether titles, labels and the names of rows end in an ellipsis when they do not fit. */
    default boolean ellipsizes() {
        return false;
    }

    /** Returns the text to show for a value, or a part of one, while it is being edited. */
    default String editing(String text) {
        return "[" + text + "]";
    }

    /** Returns the text to show for the name of a disabled item. */
    default String disabled(String name) {
        return "(" + name + ")";
    }
}
