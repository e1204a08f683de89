package dev.bezel.controllers.hd44780;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Which chip and which DDRAM address each cell of a module is wired to. */
record CellLayout(List<Cell> cells) {
    /** The DDRAM address at which the second line starts. */
    static final int SECOND_LINE = 0x40;

    private static final int LINE_LENGTH = 40;

    /** Returns the usual layout: rows 2 and 3 continue rows 0 and 1, or have a second chip if one is not enough. */
    static CellLayout usual(int columns, int rows) {
        if (columns < 1 || columns > LINE_LENGTH || (rows != 1 && rows != 2 && rows != 4)) {
            throw new IllegalArgumentException(
                    "An HD44780 module has 1 to 40 columns and 1, 2 or 4 rows, not " + columns + "x" + rows);
        }
        boolean twoChips = columns * rows > 2 * LINE_LENGTH;
        return of(columns, rows, (column, row) -> {
            int address = row % 2 * SECOND_LINE + column + (twoChips ? 0 : row / 2 * columns);
            return new Cell(column, row, twoChips ? row / 2 : 0, address);
        });
    }

    /** Returns the layout of a 16x1 module whose right half is the chip's second line. */
    static CellLayout split16x1() {
        return of(16, 1, (column, row) -> new Cell(column, row, 0, column / 8 * SECOND_LINE + column % 8));
    }

    int chipCount() {
        return cellsOf(1).isEmpty() ? 1 : 2;
    }

    List<Cell> cellsOf(int chip) {
        return cells.stream().filter(cell -> cell.chip() == chip).toList();
    }

    /** Tells whether the glass needs the chip's two-line mode. */
    boolean hasTwoLines() {
        return cells.stream().anyMatch(cell -> cell.address() >= SECOND_LINE);
    }

    private static CellLayout of(int columns, int rows, BiFunction<Integer, Integer, Cell> cell) {
        return new CellLayout(IntStream.range(0, columns * rows)
                .mapToObj(i -> cell.apply(i % columns, i / columns))
                .toList());
    }
}
