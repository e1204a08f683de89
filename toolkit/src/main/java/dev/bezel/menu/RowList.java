package dev.bezel.menu;

import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.List;

/** The scrolling part of a menu. It touches only the rows in view, so a long list costs no more than a short one. */
final class RowList extends Widget {
    private final List<Widget> rows;
    private final Widget focusMark = new FocusMark();
    private final ScrollBar scrollBar = new ScrollBar();
    private int focus;
    private int first;

    RowList(List<Widget> rows) {
        this.rows = rows;
    }

    void focusFirst() {
        focus = 0;
        relayout();
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        if (rows.isEmpty()) {
            return;
        }
        first = Math.max(Math.min(first, focus), topmostWith(focus, layout));
        int end = endFrom(first, layout);
        int barWidth = end - first < rows.size() ? layout.theme().scrollBarWidth() : 0;
        int width = layout.size().width() - barWidth;

        int y = 0;
        for (int i = first; i < end; i++) {
            Rect slot = new Rect(0, y, width, height(i, layout));
            layout.place(rows.get(i), layout.theme().rowInsets().inside(slot));
            if (i == focus) {
                layout.place(focusMark, slot);
                layout.focus(rows.get(i));
            }
            y = slot.bottom();
        }
        if (barWidth > 0) {
            scrollBar.show(first, end - first, rows.size());
            layout.place(scrollBar, new Rect(width, 0, barWidth, layout.size().height()));
        }
    }

    @Override
    protected boolean handle(Key key) {
        if (rows.isEmpty() || (key != Key.UP && key != Key.DOWN)) {
            return false;
        }
        focus = key == Key.UP ? Math.max(focus - 1, 0) : Math.min(focus + 1, rows.size() - 1);
        relayout();
        return true;
    }

    /** Returns the earliest row that can be at the top while {@code last} is still in view. */
    private int topmostWith(int last, Layout layout) {
        return last + 1 - rowsThatFit(last, -1, layout);
    }

    /** Returns the row after the last one in view. */
    private int endFrom(int top, Layout layout) {
        return top + rowsThatFit(top, 1, layout);
    }

    /** Counts the whole rows that fit, going up or down from {@code start}, which counts even if it is cut off. */
    private int rowsThatFit(int start, int direction, Layout layout) {
        int room = layout.size().height() - height(start, layout);
        int count = 1;
        for (int i = start + direction; i >= 0 && i < rows.size(); i += direction) {
            room -= height(i, layout);
            if (room < 0) {
                break;
            }
            count++;
        }
        return count;
    }

    /** A row is never lower than a line of text, so that the focus on it can be seen. */
    private int height(int index, Layout layout) {
        Insets insets = layout.theme().rowInsets();
        Size content = layout.measure(
                rows.get(index), insets.inside(Rect.of(layout.size())).size());
        return insets.top() + Math.max(content.height(), layout.theme().font().height()) + insets.bottom();
    }
}
