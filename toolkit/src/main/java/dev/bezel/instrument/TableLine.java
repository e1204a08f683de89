package dev.bezel.instrument;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One line of a table: a cell, or a heading, in each column. */
final class TableLine extends Widget {
    private final List<Widget> cells;
    private final ColumnWidths columns;

    /** Is told the width that a column's cell would like. */
    @FunctionalInterface
    interface WidthNote {
        void note(int column, int width);
    }

    TableLine(List<Widget> cells, ColumnWidths columns) {
        this.cells = cells;
        this.columns = columns;
    }

    /** Measures each cell within the table's {@code layout}, and returns the height of the tallest. */
    int measureCells(Layout layout, WidthNote widths) {
        int height = 0;
        for (int i = 0; i < cells.size(); i++) {
            Size size = layout.measure(cells.get(i), layout.size());
            widths.note(i, size.width());
            height = Math.max(height, size.height());
        }
        return height;
    }

    /** Returns the first column that has any width. */
    Optional<Rect> firstColumn(int height) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> columns.slot(column, Integer.MAX_VALUE, height, 1))
                .filter(slot -> !slot.isEmpty())
                .findFirst();
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        int height = layout.size().height();
        for (int i = 0; i < cells.size(); i++) {
            Size size = layout.measure(cells.get(i), layout.size());
            Rect slot = columns.slot(i, size.width(), height, layout.cell().width());
            if (!slot.isEmpty()) {
                layout.place(
                        cells.get(i), new Rect(slot.x(), (height - size.height()) / 2, slot.width(), size.height()));
            }
        }
    }
}
