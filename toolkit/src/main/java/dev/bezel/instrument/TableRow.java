package dev.bezel.instrument;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;

/** A line of a table that takes the focus. A theme that marks only a menu row's name marks only the first cell. */
final class TableRow extends Widget {
    private final TableLine line;

    TableRow(TableLine line) {
        this.line = line;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        layout.place(line, Rect.of(layout.size()));
        if (!layout.theme().marksWholeRow()) {
            line.firstColumn(layout.size().height()).ifPresent(layout::markOnly);
        }
    }

    @Override
    protected Focus focus() {
        return Focus.MARKED;
    }
}
