package dev.bezel.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A list that any thread may change. Each value is an immutable list. {@link #add} takes constant time on average,
 * and other changes take time in proportion to the length.
 *
 * @param <T> its elements, which should be immutable and are never null
 */
public final class ListState<T> implements Value<List<T>> {
    private final State<Version<T>> list = State.of(new Version<>(AppendOnlyList.<T>of(List.of())));
    private final int capacity;

    /** It equals only itself, so that the state need not compare all elements to see that one was added. */
    private static final class Version<T> {
        private final AppendOnlyList<T> elements;

        Version(AppendOnlyList<T> elements) {
            this.elements = elements;
        }
    }

    private ListState(int capacity) {
        this.capacity = capacity;
    }

    /** Returns a list that starts with these elements. */
    public static <T> ListState<T> of(List<? extends T> elements) {
        ListState<T> state = new ListState<>(Integer.MAX_VALUE);
        state.set(elements);
        return state;
    }

    /** Returns an empty list that keeps only its last {@code capacity} elements, such as a chart's history. */
    public static <T> ListState<T> keepingLast(int capacity) {
        if (capacity < 1) {
            throw new IllegalArgumentException("A list must keep 1 element or more, not " + capacity);
        }
        return new ListState<>(capacity);
    }

    @Override
    public List<T> get() {
        return list.get().elements;
    }

    /** Replaces all elements with a copy of these. */
    public void set(List<? extends T> elements) {
        list.update(old -> replaced(old, elements));
    }

    /** Adds an element at the end. */
    public void add(T element) {
        Objects.requireNonNull(element, "A list's element cannot be null");
        list.update(old -> new Version<>(old.elements.with(element, capacity)));
    }

    /** Removes the first element that equals this one, if there is any. */
    public void remove(T element) {
        edit(elements -> elements.remove(element));
    }

    /** Removes all elements. */
    public void clear() {
        set(List.of());
    }

    /** Lets {@code change} work on a copy, which then becomes the value, with no other thread's change in between. */
    public void edit(Consumer<List<T>> change) {
        list.update(old -> {
            List<T> copy = new ArrayList<>(old.elements);
            change.accept(copy);
            return replaced(old, copy);
        });
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        return list.subscribe(listener);
    }

    private Version<T> replaced(Version<T> old, List<? extends T> elements) {
        List<T> kept = List.copyOf(elements.subList(Math.max(0, elements.size() - capacity), elements.size()));
        return kept.equals(old.elements) ? old : new Version<>(AppendOnlyList.of(kept));
    }
}
