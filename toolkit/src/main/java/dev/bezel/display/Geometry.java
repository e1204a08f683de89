package dev.bezel.display;

import dev.bezel.canvas.Size;
import dev.bezel.text.CharacterRom;

/**
 * The shape of a display: free pixels, or a grid of character cells. Immutable.
 *
 * <p>Both are one canvas. A 20x4 character module is 100x32 dots, in cells of 5x8 with no gaps between them.
 */
public sealed interface Geometry {
    /** Returns the geometry of a character module with the common ROM, {@link CharacterRom#A00}. */
    static Characters characters(int columns, int rows) {
        return new Characters(columns, rows, CharacterRom.A00);
    }

    /** Returns the geometry of a graphic module. */
    static Pixels pixels(int width, int height) {
        return new Pixels(new Size(width, height));
    }

    /** Returns the size of the canvas in dots. */
    Size size();

    /** Returns the step in which widgets are placed: a character cell, or a single dot. */
    Size cell();

    /** A grid of cells, each of which most cheaply shows a glyph of {@code rom}. */
    record Characters(int columns, int rows, CharacterRom rom) implements Geometry {
        /** Refuses a negative number of columns or rows. */
        public Characters {
            if (columns < 0 || rows < 0) {
                throw new IllegalArgumentException("A size cannot be negative: " + columns + "x" + rows);
            }
        }

        @Override
        public Size size() {
            return new Size(columns * cell().width(), rows * cell().height());
        }

        @Override
        public Size cell() {
            return CharacterRom.CELL;
        }
    }

    /** Dots that can each be set freely. */
    record Pixels(Size size) implements Geometry {
        private static final Size DOT = new Size(1, 1);

        @Override
        public Size cell() {
            return DOT;
        }
    }
}
