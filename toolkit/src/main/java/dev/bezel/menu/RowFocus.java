package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.widget.Widget;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a menu's rows has the focus. It touches only the rows near that, so a long list costs no more than a short.
 */
final class RowFocus {
    static final int NONE = -1;

    private List<Rows.Row> rows = List.of();
    private RowCount count = new RowCount(rows);
    private int focus = NONE;
    private int shift;
    /** The row on which the last layout left the focus. */
    private Rows.@Nullable Row settled;
    /** The visible row above that one when the focus came to it. Any that are between the two have arrived since. */
    private Rows.@Nullable Row above;

    /**
     * Takes the latest rows. The focus stays on its row if that is still there. Otherwise it goes to the first row of a
     * list that has arrived in its place, or else to a neighbour.
     */
    @SuppressWarnings("ReferenceEquality") // Rows says that it is unchanged by giving the same list.
    void follow(List<Rows.Row> latest, Predicate<Widget> shows) {
        Rows.Row had = focused().orElse(null);
        if (latest != rows) {
            if (had != null) {
                int moved = latest.indexOf(had);
                shift += moved == NONE ? 0 : moved - focus;
                focus = moved == NONE ? placeInNewList(had.source(), latest) : moved;
            }
            rows = latest;
            recount();
        }
        int from = Math.max(0, Math.min(focus, rows.size()));
        int onward = next(from - 1, 1, shows);
        focus = onward == NONE ? next(from, -1, shows) : onward;
        if (had != null && had.equals(settled) && !focused().equals(Optional.of(had))) {
            focus = firstArrival(had, from, shows);
        }
        settle(shows);
    }

    Optional<Rows.Row> focused() {
        return focus >= 0 && focus < rows.size() ? Optional.of(rows.get(focus)) : Optional.empty();
    }

    boolean isOn(Widget entry) {
        return focused().filter(row -> row.entry().equals(entry)).isPresent();
    }

    boolean isEditing() {
        return focused()
                .filter(row -> row.widget() instanceof Editor<?> editor && editor.isEditing())
                .isPresent();
    }

    /** Has the next layout put the focus on the first row, whichever that is by then. */
    void toTop() {
        focus = NONE;
        settled = null;
    }

    void toBottom() {
        focus = next(rows.size(), -1, RowFocus::showsNow);
    }

    void moveTo(int index) {
        focus = index;
    }

    /** Moves the focus up or down, by more than a row in a long burst, and tells whether it could. */
    boolean move(KeyEvent event) {
        int before = focus;
        for (long left = Math.abs(event.steps(rows.size())); left > 0 && focus != NONE; left--) {
            int next = next(focus, event.move(), RowFocus::showsNow);
            focus = next == NONE ? focus : next;
        }
        return focus != before;
    }

    List<Rows.Row> rows() {
        return rows;
    }

    RowCount count() {
        return count;
    }

    /** Has the visible rows counted anew, and their current conditions followed. */
    void recount() {
        count = new RowCount(rows);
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

    /**
     * The focus keeps its place, which suits a list of readings that all change at once. But a wholly new list that is
     * too short for that starts at its top.
     */
    private int placeInNewList(Widget list, List<Rows.Row> latest) {
        int[] places = IntStream.range(0, latest.size())
                .filter(i -> latest.get(i).source().equals(list))
                .toArray();
        if (places.length == 0 || focus <= places[places.length - 1]) {
            return focus;
        }
        Set<Rows.Row> old = new HashSet<>(rows);
        return IntStream.of(places).mapToObj(latest::get).anyMatch(old::contains) ? focus : places[0];
    }

    /** Returns the first of the rows that came in just above a row that has gone from {@code place}, or the focus. */
    private int firstArrival(Rows.Row gone, int place, Predicate<Widget> shows) {
        int start = above == null ? NONE : rows.indexOf(above);
        int first = next(start, 1, shows);
        if (first == NONE || first >= place || (above != null && start == NONE)) {
            return focus;
        }
        Rows.Row row = rows.get(first);
        boolean onlyGrew = row.source().equals(gone.source())
                || (above != null && row.source().equals(above.source()));
        return !onlyGrew && (row.element() != null || focus < place) ? first : focus;
    }

    private static boolean showsNow(Widget widget) {
        return widget.visible().get();
    }

    private void settle(Predicate<Widget> shows) {
        Rows.Row row = focused().orElse(null);
        if (!Objects.equals(row, settled)) {
            int before = next(focus, -1, shows);
            settled = row;
            above = before == NONE ? null : rows.get(before);
        }
    }
}
