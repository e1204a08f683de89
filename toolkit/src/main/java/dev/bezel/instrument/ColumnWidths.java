package dev.bezel.instrument;

import dev.bezel.canvas.Rect;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Shares a table's width among its columns on one panel. A column remembers its widest cell, so that the columns hold
 * still while readings change and rows scroll by.
 */
final class ColumnWidths {
    /** A name is not cut to less than this. */
    private static final String SHORTEST_NAME = "nnnnn";

    private final List<Column> columns;

    private static final class Column {
        private final TableColumn<?> given;
        private int cells;
        private int heading;
        private int x;
        private int width;

        Column(TableColumn<?> given) {
            this.given = given;
        }

        int wanted() {
            return Math.max(cells, heading);
        }

        boolean fills() {
            return given.align() == Align.FILL;
        }

        /** Names and bars can be cut, but numbers only lose a part of their heading. */
        int least(int shortestName) {
            boolean gives = given.align() == Align.START || given.align() == Align.FILL;
            return Math.min(wanted(), gives ? shortestName : Math.max(cells, shortestName / 2));
        }
    }

    ColumnWidths(List<? extends TableColumn<?>> given) {
        this.columns = given.stream().map(Column::new).toList();
    }

    void noteCell(int column, int width) {
        columns.get(column).cells = Math.max(columns.get(column).cells, width);
    }

    void noteHeading(int column, int width) {
        columns.get(column).heading = width;
    }

    /** Places the columns in {@code room} dots. One that is left off gets no width. */
    void share(int room, Theme theme) {
        int step = theme.cell().width();
        int gap = step > 1 ? step : theme.font().height() / 2;
        ToIntFunction<Column> least =
                column -> (column.least(theme.font().width(SHORTEST_NAME)) + step - 1) / step * step;
        List<Column> shown = new ArrayList<>(columns);
        for (int i = shown.size() - 1; i >= 0 && total(shown, Column::wanted, gap) > room; i--) {
            if (shown.get(i).given.optional() && shown.size() > 1) {
                shown.remove(i);
            }
        }
        while (shown.size() > 1 && total(shown, least, gap) > room) {
            shown.remove(shown.size() - 1);
        }
        columns.forEach(column -> column.width = shown.contains(column) ? Math.min(room, column.wanted()) : 0);
        int spare = room - total(shown, column -> column.width, gap);
        for (; spare < 0 && !shown.isEmpty(); spare += step) {
            Collections.max(shown, Comparator.comparingInt(column -> column.width - least.applyAsInt(column))).width -=
                    step;
        }
        // A column that fills would take all the spare width, and leave the others crowded.
        int air = step == 1 && shown.stream().anyMatch(Column::fills)
                ? Math.min(gap, Math.max(0, spare) / 2 / shown.size())
                : 0;
        spread(shown, (spare - air * (shown.size() - 1)) / step, step, gap + air);
    }

    /** Returns where a cell of a given width goes in a column. */
    Rect slot(int column, int cellWidth, int height, int step) {
        Column in = columns.get(column);
        int spare = Math.max(0, in.width - cellWidth);
        return switch (in.given.align()) {
            case START, FILL -> new Rect(in.x, 0, in.width, height);
            case CENTER -> new Rect(in.x + spare / step / 2 * step, 0, in.width - spare, height);
            case END -> new Rect(in.x + spare, 0, in.width - spare, height);
        };
    }

    private static void spread(List<Column> shown, int spareSteps, int step, int gap) {
        long filling = shown.stream().filter(Column::fills).count();
        int takers = filling > 0 ? (int) filling : Math.max(1, shown.size() - 1);
        int left = spareSteps;
        int x = 0;
        for (Column column : shown) {
            int extra = 0;
            if (takers > 0 && (filling == 0 || column.fills())) {
                extra = (left + takers - 1) / takers;
                left -= extra;
                takers--;
            }
            column.x = x;
            x += column.width + extra * step + gap;
            column.width += filling > 0 || shown.size() == 1 ? extra * step : 0;
        }
    }

    private static int total(List<Column> shown, ToIntFunction<Column> width, int gap) {
        return shown.stream().mapToInt(width).sum() + gap * Math.max(0, shown.size() - 1);
    }
}
