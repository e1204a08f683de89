package dev.bezel.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A list that any thread may change. Each value is an immutable copy, so a change takes time in proportion to the
 * length; use {@link #set} for many at once.
 *
 * @param <T> its elements, which should be immutable and are never null
 */
public final class ListState<T> implements Value<List<T>> {
    private final State<List<T>> list = State.of(List.of());
    private final int capacity;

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
        return list.get();
    }

    /** Replaces all elements with a copy of these. */
    public void set(List<? extends T> elements) {
        list.set(kept(elements));
    }

    /** Adds an element at the end. */
    public void add(T element) {
        edit(elements -> elements.add(element));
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
            List<T> copy = new ArrayList<>(old);
            change.accept(copy);
            return kept(copy);
        });
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        return list.subscribe(listener);
    }

    private List<T> kept(List<? extends T> elements) {
        return List.copyOf(elements.subList(Math.max(0, elements.size() - capacity), elements.size()));
    }
}
