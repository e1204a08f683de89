package dev.bezel.instrument;

import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Layout;
import java.util.List;
import java.util.Optional;

/** Which of a table's rows has the focus. It is the same on all panels. */
final class TableFocus<T> {
    private final State<Optional<T>> element = State.of(Optional.empty());
    private final State<Optional<T>> wish = State.of(Optional.empty());
    private List<? extends T> rows = List.of();
    private int index;
    private int shift;

    /** One reading of the list. It equals only itself, so that nothing compares all elements to find a change. */
    static final class Rows<T> {
        private final List<? extends T> elements;

        Rows(List<? extends T> elements) {
            this.elements = elements;
        }

        List<? extends T> elements() {
            return elements;
        }
    }

    /** Takes the latest rows. The focus stays on its element if that is still there, and otherwise keeps its place. */
    @SuppressWarnings("ReferenceEquality") // The layout holds its reading for as long as the list is unchanged.
    void follow(List<? extends T> latest, Layout layout) {
        if (latest != rows) {
            rows = latest;
            int moved = element.get().map(this::nearest).orElse(index);
            shift += moved - index;
            index = moved;
        }
        if (layout.read(wish, Optional.empty()).isPresent() && !rows.isEmpty()) {
            wish.update(wanted -> {
                index = wanted.map(this::nearest).orElse(index);
                return Optional.empty();
            });
        }
        moveTo(index);
    }

    /** Moves the focus up or down, by more than a row in a long burst, and tells whether it could. */
    boolean move(KeyEvent event) {
        int before = index;
        moveTo(index + event.move() * Math.abs(event.steps(rows.size())));
        return index != before;
    }

    void toTop() {
        rows = List.of();
        moveTo(0);
    }

    void wishFor(T wanted) {
        wish.set(Optional.of(wanted));
    }

    Value<Optional<T>> element() {
        return element;
    }

    List<? extends T> rows() {
        return rows;
    }

    int index() {
        return index;
    }

    /** Returns how far rows that came and went above the focus have pushed it down, in all. */
    int shift() {
        return shift;
    }

    void moveTo(long row) {
        index = (int) Math.max(0, Math.min(row, rows.size() - 1));
        element.set(rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(index)));
    }

    /** Searches outwards from the focus, since an element seldom moves far. Without a match the focus stays. */
    private int nearest(T wanted) {
        for (int up = Math.min(index, rows.size() - 1), down = up + 1; up >= 0 || down < rows.size(); up--, down++) {
            if (up >= 0 && wanted.equals(rows.get(up))) {
                return up;
            }
            if (down < rows.size() && wanted.equals(rows.get(down))) {
                return down;
            }
        }
        return index;
    }
}
