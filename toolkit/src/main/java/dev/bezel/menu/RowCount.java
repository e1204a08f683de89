package dev.bezel.menu;

import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.stream.Stream;

/**
 * For each row, and for the end of the menu, how many visible rows come before it. A layout holds its reading, so the
 * rows are counted when one is shown or hidden, and not for each key.
 */
final class RowCount implements Value<int[]> {
    private final List<Rows.Row> rows;

    RowCount(List<Rows.Row> rows) {
        this.rows = rows;
    }

    @Override
    public int[] get() {
        int[] before = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            before[i + 1] = before[i] + (rows.get(i).isVisible(RowCount::shows) ? 1 : 0);
        }
        return before;
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        List<Subscription> subscriptions = rows.stream()
                .flatMap(row -> Stream.of(row.source().visible(), row.entry().visible()))
                .distinct()
                .map(condition -> condition.subscribe(listener))
                .toList();
        return () -> subscriptions.forEach(Subscription::cancel);
    }

    /** A row whose condition throws is shown, and the layout reports that when the row comes into view. */
    private static boolean shows(Widget widget) {
        try {
            return widget.visible().get();
        } catch (RuntimeException e) {
            return true;
        }
    }
}
