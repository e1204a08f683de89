package dev.bezel.state;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list that can give a longer one in constant time on average. The two share an array, of which each sees
 * only its own part, and no place in that array is written twice.
 */
final class AppendOnlyList<T> extends AbstractList<T> implements RandomAccess {
    private final @Nullable Object[] elements;
    private final int from;
    private final int to;

    private AppendOnlyList(@Nullable Object[] elements, int from, int to) {
        this.elements = elements;
        this.from = from;
        this.to = to;
    }

    /** Returns a copy of a list that has no nulls. */
    static <T> AppendOnlyList<T> of(List<? extends T> list) {
        return new AppendOnlyList<>(list.toArray(), 0, list.size());
    }

    /**
     * Returns this list with one more element, and without its first if it would be longer than {@code capacity}. Call
     * it only once for a list.
     */
    AppendOnlyList<T> with(T element, int capacity) {
        if (to == elements.length) {
            return new AppendOnlyList<T>(Arrays.copyOfRange(elements, from, to + size() / 2 + 1), 0, size())
                    .with(element, capacity);
        }
        elements[to] = element;
        return new AppendOnlyList<>(elements, size() == capacity ? from + 1 : from, to + 1);
    }

    @Override
    @SuppressWarnings("unchecked") // Only elements of the type are put in.
    public T get(int index) {
        return (T) Objects.requireNonNull(elements[from + Objects.checkIndex(index, size())]);
    }

    @Override
    public int size() {
        return to - from;
    }
}
