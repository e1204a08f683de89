package dev.bezel.theme;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.text.Font;

/**
 * Everything that looks different on character cells and on free pixels. Widgets ask the theme, so they are written
 * once. Each paint method gets a canvas of exactly the thing's size. Its methods run on the UI's thread.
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

    /** Returns the step in which things are placed: a character cell, or a single dot. */
    Size cell();

    /** Returns the font of all text that asks for no other. */
    Font font();

    /** Returns the font to use where a widget asks for {@code wanted}. Character cells have only one. */
    Font fontFor(Font wanted);

    /** Returns the space around the content of a decorated thing, in which its decoration goes. */
    Insets insets(Decoration decoration);

    /** Paints a decoration. {@link Decoration#FOCUS} goes over its content, and the others behind. */
    void paint(Canvas canvas, Decoration decoration);

    /** Returns the thickness of a bar in dots. */
    int barThickness(boolean vertical);

    /** Paints a bar that is filled between two fractions of its length, counted from the left or the bottom. */
    void paintBar(Canvas canvas, double from, double to, boolean vertical);

    /** Returns the width of a scroll bar in dots. */
    int scrollBarWidth();

    /** Tells whether a menu keeps its rows' whole width, and shows that there is more at the end of its title. */
    boolean scrollsInTitle();

    /** Paints a scroll bar for {@code shown} rows from row {@code first}, out of {@code total}. */
    void paintScrollBar(Canvas canvas, int first, int shown, int total);

    /** Paints a line along the middle of the canvas. */
    void paintDivider(Canvas canvas, boolean vertical);

    /** Paints a busy sign at a {@code phase} that counts up for ever. */
    void paintSpinner(Canvas canvas, int phase);

    /** Paints values from 0 to 1, spread over the canvas's width as {@code slots} of them would be. NaN is a gap. */
    void paintSeries(Canvas canvas, double[] values, int slots);

    /** Returns the text of a value, or of the part of one, that is being edited. */
    default String editing(String text) {
        return "[" + text + "]";
    }

    /** Returns the name of an item that is disabled. */
    default String disabled(String name) {
        return "(" + name + ")";
    }
}
