package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.text.CharacterRom;
import java.util.List;

/**
 * Where one chip's cells are, on the canvas and in its DDRAM.
 *
 * <p>DDRAM holds the character codes. A <em>position</em> numbers its 80 bytes from 0 to 79, in the order in which the
 * address counter visits them. In two-line mode that is the hex addresses 00 to 27, then 40 to 67, and then 00 again.
 * On a 20x4 module those are rows 0, 2, 1 and 3.
 */
final class CellMap {
    static final int POSITIONS = 80;

    private final List<Cell> cells;
    private final int lineLength;
    private final int[] unshifted;

    CellMap(List<Cell> cells, boolean twoLines) {
        this.cells = cells;
        this.lineLength = twoLines ? POSITIONS / 2 : POSITIONS;
        this.unshifted =
                cells.stream().mapToInt(cell -> positionOf(cell.address())).toArray();
    }

    int size() {
        return cells.size();
    }

    /** Returns the length of a line of DDRAM. A display shift rotates each line within that length. */
    int lineLength() {
        return lineLength;
    }

    /** Returns the position that a cell shows after a net number of shifts to the left, which may be negative. */
    int position(int cell, int shift) {
        int line = unshifted[cell] < lineLength ? 0 : lineLength;
        return line + Math.floorMod(unshifted[cell] + shift, lineLength);
    }

    int addressOf(int position) {
        return position < lineLength ? position : CellLayout.SECOND_LINE + position - lineLength;
    }

    int positionOf(int address) {
        return address < lineLength ? address : address - CellLayout.SECOND_LINE + lineLength;
    }

    /** Returns a cell's dots as a {@linkplain RomPatterns pattern}. */
    long pattern(Bitmap picture, int cell) {
        Cell place = cells.get(cell);
        return RomPatterns.read(
                picture, place.column() * CharacterRom.CELL.width(), place.row() * CharacterRom.CELL.height());
    }
}
