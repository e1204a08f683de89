package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Which of a menu's rows has the focus. It touches only the rows near that, so a long list costs no more than a short.
 */
final class RowFocus {
    static final int NONE = -1;

    private List<Rows.Row> rows = List.of();
    private int focus;
    private int shift;

    /** Takes the latest rows. The focus stays on its row if that is still there, and else goes to a neighbour. */
    @SuppressWarnings("ReferenceEquality") // Rows says that it is unchanged by giving the same list.
    void follow(List<Rows.Row> latest, Predicate<Widget> shows) {
        if (latest != rows) {
            int moved = focused().map(latest::indexOf).orElse(NONE);
            shift += moved == NONE ? 0 : moved - focus;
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

    List<Rows.Row> rows() {
        return rows;
    }

    /** Returns the focused row's index, or {@link #NONE}. */
    int index() {
        return focus;
    }

    /** Returns how far rows that came and went above the focus have pushed it down, in all. */
    int shift() {
        return shift;
    }

    /** Returns the index of the next visible row in a direction, or {@link #NONE}. */
    int next(int from, int direction, Predicate<Widget> shows) {
        for (int i = from + direction; i >= 0 && i < rows.size(); i += direction) {
            if (rows.get(i).isVisible(shows)) {
                return i;
            }
        }
        return NONE;
    }
}
