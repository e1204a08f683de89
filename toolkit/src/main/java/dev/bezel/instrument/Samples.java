package dev.bezel.instrument;

import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.util.List;

/**
 * The latest readings of one quantity, oldest first. Any thread may add to it, in constant time on average. It knows
 * the least and the greatest of any stretch, so a {@link Plot} draws it at the cost of the plot's width, however long
 * it is. Each of its values is an immutable list.
 */
public final class Samples implements Value<List<Double>> {
    private final State<SampleTree> tree = State.of(SampleTree.EMPTY);
    private final int capacity;

    private Samples(int capacity) {
        this.capacity = capacity;
    }

    /** Returns an empty history that keeps only its last {@code capacity} readings. */
    public static Samples keepingLast(int capacity) {
        if (capacity < 1) {
            throw new IllegalArgumentException("A history must keep 1 sample or more, not " + capacity);
        }
        return new Samples(capacity);
    }

    /** Adds a reading. NaN stands for one that is missing, and so does an infinity. */
    public void add(double reading) {
        tree.update(old -> old.with(reading, capacity));
    }

    /** Removes all readings. */
    public void clear() {
        tree.set(SampleTree.EMPTY);
    }

    @Override
    public List<Double> get() {
        return tree.get().asList();
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        return tree.subscribe(listener);
    }

    Value<SampleTree> tree() {
        return tree;
    }

    int capacity() {
        return capacity;
    }
}
