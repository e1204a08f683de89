package dev.bezel.menu;

import dev.bezel.state.Value;
import dev.bezel.widget.Each;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A menu's entries as rows, with its lists spread out. They are worked out again only when something changed. */
final class Rows {
    private final List<Widget> entries = new ArrayList<>();
    private final UnaryOperator<Widget> rowFactory;
    /** The widgets that each list had when the rows were last worked out. */
    private final Map<Each<?>, List<Widget>> lists = new HashMap<>();

    private List<Widget> ending = List.of();
    private List<Row> rows = List.of();
    private boolean stale = true;

    /**
     * An entry and the widget that stands for it in the menu.
     *
     * @param source the list that the entry came from, or else the entry itself
     * @param element what the entry shows of that list
     */
    record Row(
            Widget entry,
            Widget widget,
            Widget source,
            @Nullable Object element) {
        boolean isVisible(Predicate<Widget> shows) {
            return shows.test(source) && shows.test(entry);
        }
    }

    /** {@code rowFactory} makes the widget for an entry. */
    Rows(UnaryOperator<Widget> rowFactory) {
        this.rowFactory = rowFactory;
    }

    /** Returns the entries, to be changed. */
    List<Widget> edit() {
        stale = true;
        return entries;
    }

    /** Sets the entries that follow the menu's own. */
    @SuppressWarnings("ReferenceEquality") // A loader gives the same list for as long as it is unchanged.
    void endWith(List<Widget> loaded) {
        stale |= loaded != ending;
        ending = loaded;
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
            rows = Stream.concat(entries.stream(), ending.stream())
                    .flatMap(source -> spread(source, old, layout))
                    .toList();
        }
        return rows;
    }

    private Stream<Row> spread(Widget source, Map<Widget, Row> old, Layout layout) {
        if (!(source instanceof Each<?> list)) {
            return Stream.of(row(source, source, null, old));
        }
        List<Widget> widgets = lists.computeIfAbsent(list, key -> key.widgets(layout));
        return IntStream.range(0, widgets.size())
                .mapToObj(i -> row(widgets.get(i), list, list.elements().get(i), old));
    }

    private Row row(Widget entry, Widget source, @Nullable Object element, Map<Widget, Row> old) {
        Row known = old.get(entry);
        if (known != null) {
            return Objects.equals(known.element(), element) ? known : new Row(entry, known.widget(), source, element);
        }
        if (!source.equals(entry)) {
            entry.enabledWhen(Value.combine(entry.enabled(), source.enabled(), Boolean::logicalAnd));
        }
        return new Row(entry, rowFactory.apply(entry), source, element);
    }
}
