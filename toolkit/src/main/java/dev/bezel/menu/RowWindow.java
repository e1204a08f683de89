package dev.bezel.menu;

import dev.bezel.canvas.Size;
import dev.bezel.theme.Decoration;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Which of a menu's rows one display has in view. */
final class RowWindow {
    /** The layout wants a fallback, though counting never throws. */
    private static final int[] NO_COUNT = {};

    private int first;
    /** How much of {@link RowFocus#shift} has been added to {@code first}. */
    private int shift;

    private View last = new View(List.of(), List.of(), 0, 0);

    /** The rows in view, with their heights, and whether there are more before and after them. */
    record View(List<Widget> widgets, List<Integer> heights, int first, int total) {
        boolean isPartial() {
            return widgets.size() < total;
        }

        /** Returns how far down a row starts, or 0 if it is not in view. */
        int topOf(Widget row) {
            int top = 0;
            for (int i = widgets.indexOf(row) - 1; i >= 0; i--) {
                top += heights.get(i);
            }
            return top;
        }
    }

    /**
     * Scrolls as little as keeps the focus in view and leaves no room unused, and returns what fits {@code room}. A row
     * must have the focus.
     */
    View view(RowFocus focused, Layout layout, Size room) {
        List<Rows.Row> rows = focused.rows();
        int focus = focused.index();
        first += focused.shift() - shift;
        shift = focused.shift();
        Deque<Integer> shown = new ArrayDeque<>(List.of(focus));
        Map<Integer, Integer> heights = new HashMap<>();
        IntUnaryOperator height = index ->
                heights.computeIfAbsent(index, key -> height(rows.get(key).widget(), layout, room));
        int left = room.height() - height.applyAsInt(focus);
        for (int stage = 0; stage < 3; stage++) { // Up to the old top, then down, then further up.
            int direction = stage == 1 ? 1 : -1;
            int index = focused.next(direction > 0 ? shown.getLast() : shown.getFirst(), direction, layout::shows);
            while (index != RowFocus.NONE && (stage > 0 || index >= first) && height.applyAsInt(index) <= left) {
                left -= height.applyAsInt(index);
                (direction > 0 ? (IntConsumer) shown::addLast : (IntConsumer) shown::addFirst).accept(index);
                index = focused.next(index, direction, layout::shows);
            }
        }
        first = shown.getFirst();
        int end = shown.getLast();
        int above = focused.next(first, -1, layout::shows) == RowFocus.NONE ? 0 : 1;
        int below = focused.next(end, 1, layout::shows) == RowFocus.NONE ? 0 : 1;
        if (above + below > 0) {
            int[] before = visibleBefore(focused, layout, shown);
            above *= Math.max(1, before[first]);
            below *= Math.max(1, before[rows.size()] - before[end + 1]);
        }
        return new View(
                shown.stream().map(index -> rows.get(index).widget()).toList(),
                shown.stream().map(height::applyAsInt).toList(),
                above,
                above + shown.size() + below);
    }

    /** Notes the view that is shown, and returns how far down it has moved the rows that it shares with the last. */
    int movedTo(View view) {
        View before = last;
        last = view;
        return before.widgets().isEmpty()
                ? 0
                : view.topOf(before.widgets().get(0))
                        - before.topOf(view.widgets().get(0));
    }

    /** A count that disagrees with the rows in view is out of date, because a row has been given a new condition. */
    private static int[] visibleBefore(RowFocus focused, Layout layout, Deque<Integer> shown) {
        int[] before = layout.read(focused.count(), NO_COUNT);
        if (before[shown.getLast() + 1] - before[shown.getFirst()] == shown.size()) {
            return before;
        }
        focused.recount();
        return layout.read(focused.count(), NO_COUNT);
    }

    /** A row is never lower than a line of text, so that the focus on it can be seen. */
    private static int height(Widget row, Layout layout, Size room) {
        Size line = layout.theme()
                .insets(Decoration.FOCUS)
                .around(new Size(0, layout.theme().font().height()));
        return Math.max(layout.measure(row, room).height(), Math.min(line.height(), room.height()));
    }
}
