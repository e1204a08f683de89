package dev.bezel.controllers.internal.glass;

import dev.bezel.canvas.Size;

/**
 * How the columns and rows of a glass are connected to a chip with paged RAM. Modules with the same chip differ in
 * this.
 *
 * @param ramColumns how many columns the chip has
 * @param firstColumn the column address of the leftmost dot, once the directions are set to match the glass
 * @param firstLine the start line with which RAM's first row shows at the top
 * @param columnsReversed whether the chip's last column output (segment) is on the left
 * @param rowsReversed whether its last row output (common line) is at the top
 */
public record GlassLayout(
        Size size, int ramColumns, int firstColumn, int firstLine, boolean columnsReversed, boolean rowsReversed) {
    public GlassLayout {
        if (size.width() < 1
                || size.width() > ramColumns
                || size.height() < 16
                || size.height() > 64
                || size.height() % 8 != 0) {
            throw new IllegalArgumentException(
                    "This chip drives up to " + ramColumns + " columns, and 16 to 64 rows in steps of 8, not " + size);
        }
        if (firstColumn < 0 || firstColumn + size.width() > ramColumns) {
            throw new IllegalArgumentException(size.width() + " of the chip's " + ramColumns
                    + " columns allow an offset from 0 to " + (ramColumns - size.width()) + ", not " + firstColumn);
        }
        if (firstLine < 0 || firstLine > 63) {
            throw new IllegalArgumentException("The first line must be from 0 to 63, not " + firstLine);
        }
    }

    public GlassLayout withFirstColumn(int column) {
        return new GlassLayout(size, ramColumns, column, firstLine, columnsReversed, rowsReversed);
    }

    public GlassLayout withFirstLine(int line) {
        return new GlassLayout(size, ramColumns, firstColumn, line, columnsReversed, rowsReversed);
    }

    public GlassLayout reversed(boolean columns, boolean rows) {
        return new GlassLayout(size, ramColumns, firstColumn, firstLine, columns, rows);
    }
}
