package dev.bezel.menu;

import dev.bezel.canvas.Size;
import dev.bezel.input.KeyEvent;
import dev.bezel.theme.Decoration;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * The focus in a menu's rows, and which are in view. It touches only those, so a long list costs no more than a short.
 */
final class RowWindow {
    private static final int NONE = -1;

    private List<Rows.Row> rows = List.of();
    private int focus;
    private int first;

    /** The rows in view, with their heights, and whether there are more before and after them. */
    record View(List<Widget> widgets, List<Integer> heights, int first, int total) {
        boolean isPartial() {
            return widgets.size() < total;
        }
    }

    /** Takes the latest rows. The focus stays on its row if that is still there, and else goes to a neighbour. */
    @SuppressWarnings("ReferenceEquality") // Rows says that it is unchanged by giving the same list.
    void follow(List<Rows.Row> latest, Predicate<Widget> shows) {
        if (latest != rows) {
            int moved = focused().map(latest::indexOf).orElse(NONE);
            first += moved == NONE ? 0 : moved - focus;
            focus = moved == NONE ? focus : moved;
            rows = latest;
        }
        int from = Math.max(0, Math.min(focus, rows.size()));
        focus = next(from - 1, 1, shows);
        focus = focus == NONE ? next(from, -1, shows) : focus;
    }

    Optional<Rows.Row> focused() {
        return focus >= 0 && focus < rows.size() ? Optional.of(rows.get(focus)) : Optional.empty();
    }

    void toTop() {
        focus = 0;
        first = 0;
    }

    /** Moves the focus up or down, by more than a row in a long burst, and tells whether it could. */
    boolean move(KeyEvent event) {
        int before = focus;
        for (long left = Math.abs(event.steps(rows.size())); left > 0 && focus != NONE; left--) {
            int next = next(focus, event.move(), widget -> widget.visible().get());
            focus = next == NONE ? focus : next;
        }
        return focus != before;
    }

    /** Scrolls as little as keeps the focus in view and leaves no room unused, and returns what fits {@code room}. */
    View view(Layout layout, Size room) {
        if (focus == NONE) {
            return new View(List.of(), List.of(), 0, 0);
        }
        Deque<Integer> shown = new ArrayDeque<>(List.of(focus));
        Map<Integer, Integer> heights = new HashMap<>();
        IntUnaryOperator height = index -> heights.computeIfAbsent(index, key -> height(key, layout, room));
        int left = room.height() - height.applyAsInt(focus);
        for (int stage = 0; stage < 3; stage++) { // Up to the old top, then down, then further up.
            int direction = stage == 1 ? 1 : -1;
            int index = next(direction > 0 ? shown.getLast() : shown.getFirst(), direction, layout::shows);
            while (index != NONE && (stage > 0 || index >= first) && height.applyAsInt(index) <= left) {
                left -= height.applyAsInt(index);
                (direction > 0 ? (IntConsumer) shown::addLast : (IntConsumer) shown::addFirst).accept(index);
                index = next(index, direction, layout::shows);
            }
        }
        first = shown.getFirst();
        int above = next(first, -1, layout::shows) == NONE ? 0 : first;
        int below = next(shown.getLast(), 1, layout::shows) == NONE ? 0 : rows.size() - 1 - shown.getLast();
        return new View(
                shown.stream().map(index -> rows.get(index).widget()).toList(),
                shown.stream().map(height::applyAsInt).toList(),
                above,
                above + shown.size() + below);
    }

    private int next(int from, int direction, Predicate<Widget> shows) {
        for (int i = from + direction; i >= 0 && i < rows.size(); i += direction) {
            if (rows.get(i).isVisible(shows)) {
                return i;
            }
        }
        return NONE;
    }

    /** A row is never lower than a line of text, so that the focus on it can be seen. */
    private int height(int index, Layout layout, Size room) {
        Size line = layout.theme()
                .insets(Decoration.FOCUS)
                .around(new Size(0, layout.theme().font().height()));
        return Math.max(
                layout.measure(rows.get(index).widget(), room).height(), Math.min(line.height(), room.height()));
    }
}
