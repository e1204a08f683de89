package dev.bezel.menu;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Layout;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries an app's wish for a menu's focus to the UI's thread, and the focus's position back to the app. */
final class Steering {
    private static final Position NOWHERE = new Position(RowFocus.NONE, Optional.empty());

    private final State<Wish> wished = State.of(new Wish(rows -> RowFocus.NONE));
    private final State<Position> position = State.of(NOWHERE);
    /** The last wish that a layout has seen. A later one outlives a reset, so it can be made before the menu opens. */
    private Wish seen = wished.get();
    /** A wish whose row is not there yet. */
    private @Nullable Wish waiting;

    record Position(int index, Optional<Rows.Row> row) {}

    private interface Search {
        int indexIn(List<Rows.Row> rows);
    }

    /** It equals only itself, so that the same wish can be made again. */
    private static final class Wish {
        private final Search search;

        Wish(Search search) {
            this.search = search;
        }
    }

    /** Safe from any thread. */
    void wishFor(int index) {
        wished.set(new Wish(rows -> index < rows.size() ? index : RowFocus.NONE));
    }

    /** Safe from any thread. */
    void wishFor(Predicate<Rows.Row> wanted) {
        wished.set(new Wish(rows -> IntStream.range(0, rows.size())
                .filter(i -> wanted.test(rows.get(i)))
                .findFirst()
                .orElse(RowFocus.NONE)));
    }

    Value<Position> position() {
        return position;
    }

    /** Takes in a new wish, moves the focus if the wanted row is there and visible, and tells whether it did. */
    boolean steer(RowFocus focus, Layout layout, boolean rowsAreIn) {
        Wish latest = layout.read(wished, seen);
        if (!latest.equals(seen)) {
            seen = latest;
            waiting = latest;
        }
        int index = waiting == null || !rowsAreIn ? RowFocus.NONE : waiting.search.indexIn(focus.rows());
        if (index == RowFocus.NONE || !focus.rows().get(index).isVisible(layout::shows)) {
            return false;
        }
        waiting = null;
        focus.moveTo(index);
        return true;
    }

    /** Drops a wish that is still waiting, so that it does not take the focus from someone who has begun to use it. */
    void giveUp() {
        waiting = null;
    }

    /** Tells the app where the focus is. A listener that throws is reported, and the layout goes on. */
    void publish(RowFocus focus, boolean onARow, Layout layout) {
        try {
            position.set(onARow ? new Position(focus.index(), focus.focused()) : NOWHERE);
        } catch (RuntimeException e) {
            layout.surroundings().failed(e);
        }
    }
}
