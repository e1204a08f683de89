package dev.bezel.widget;

import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A widget for each element of a list that changes. In a menu they are rows of it, and elsewhere a column. An element
 * that stays in the list keeps its widget, and with it the focus.
 *
 * @param <T> the elements, told apart by {@code equals}
 */
public final class Each<T> extends Widget {

    private final Value<List<T>> elements;
    private final Function<? super T, ? extends Widget> factory;
    private List<T> built = List.of();
    private List<Widget> widgets = List.of();
    private Widget column = Box.column(widgets);

    /** Makes a widget with {@code factory} for each element that {@code source} has or gains. */
    public Each(Value<? extends List<? extends T>> source, Function<? super T, ? extends Widget> factory) {
        this.elements = source.map(List::copyOf);
        this.factory = factory;
    }

    /** Returns the current widgets. It is the same list object for as long as the elements stay the same. */
    @SuppressWarnings("ReferenceEquality") // The layout holds its reading, and comparing the elements takes long.
    public List<Widget> widgets(Layout layout) {
        List<T> latest = layout.read(elements, built);
        if (latest != built) {
            Map<T, Deque<Widget>> spare = new HashMap<>();
            for (int i = 0; i < built.size(); i++) {
                spare.computeIfAbsent(built.get(i), element -> new ArrayDeque<>(1))
                        .add(widgets.get(i));
            }
            widgets = latest.stream()
                    .map(element -> reuseOrMake(element, spare, layout))
                    .toList();
            built = latest;
            column = Box.column(widgets);
        }
        return widgets;
    }

    /** Returns the elements that the last {@link #widgets} stand for, in the same order. */
    public List<T> elements() {
        return built;
    }

    @Override
    protected Size measure(Layout layout) {
        widgets(layout);
        return layout.measure(column, layout.size());
    }

    @Override
    protected void layout(Layout layout) {
        widgets(layout);
        column.layout(layout); // In this widget's name, so that it remembers the focus when the column is replaced.
    }

    private Widget reuseOrMake(T element, Map<T, Deque<Widget>> spare, Layout layout) {
        Deque<Widget> old = spare.get(element);
        try {
            return old == null || old.isEmpty() ? factory.apply(element) : old.remove();
        } catch (RuntimeException e) {
            layout.surroundings().failed(e);
            return new Label(Value.of(FAILED));
        }
    }
}
