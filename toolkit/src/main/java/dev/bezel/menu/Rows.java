package dev.bezel.menu;

import dev.bezel.widget.Each;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** A menu's entries as rows, with its lists spread out. They are worked out again only when something changed. */
final class Rows {
    private final List<Widget> entries = new ArrayList<>();
    private final BiFunction<Widget, Widget, Widget> rowFactory;
    /** The widgets that each list had when the rows were last worked out. */
    private final Map<Each<?>, List<Widget>> lists = new HashMap<>();

    private List<Row> rows = List.of();
    private boolean stale = true;

    /** An entry, the widget that stands for it in the menu, and the list that it came from, or else itself. */
    record Row(Widget entry, Widget widget, Widget source) {
        boolean isVisible(Predicate<Widget> shows) {
            return shows.test(source) && shows.test(entry);
        }
    }

    /** {@code rowFactory} makes the widget for an entry and its source. */
    Rows(BiFunction<Widget, Widget, Widget> rowFactory) {
        this.rowFactory = rowFactory;
    }

    /** Returns the entries, to be changed. */
    List<Widget> edit() {
        stale = true;
        return entries;
    }

    /** Returns the rows. It is the same list object for as long as they stay the same. */
    @SuppressWarnings("ReferenceEquality") // That is also how a list says that it is unchanged.
    List<Row> current(Layout layout) {
        lists.forEach((list, widgets) -> stale |= list.widgets(layout) != widgets);
        if (stale) {
            stale = false;
            Map<Widget, Row> old = new HashMap<>();
            rows.forEach(row -> old.put(row.entry(), row));
            lists.clear();
            rows = entries.stream()
                    .flatMap(source -> spread(source, layout).stream()
                            .map(entry -> old.containsKey(entry)
                                    ? old.get(entry)
                                    : new Row(entry, rowFactory.apply(entry, source), source)))
                    .toList();
        }
        return rows;
    }

    private List<Widget> spread(Widget source, Layout layout) {
        return source instanceof Each<?> list
                ? lists.computeIfAbsent(list, key -> key.widgets(layout))
                : List.of(source);
    }
}
