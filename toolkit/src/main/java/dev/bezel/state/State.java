package dev.bezel.state;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/**
 * A value that any thread may set. Widgets show the latest value in their next frame, however many came before it.
 *
 * @param <T> what it holds, which should be immutable and is never null
 */
public final class State<T> implements Value<T> {
    private final Object lock = new Object();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile T value;

    private State(T initial) {
        this.value = initial;
    }

    /** Returns a state that holds {@code initial} until it is set. */
    public static <T> State<T> of(T initial) {
        return new State<>(present(initial));
    }

    @Override
    public T get() {
        return value;
    }

    /** Sets the value. Setting an equal one tells no listener. */
    public void set(T newValue) {
        update(old -> newValue);
    }

    /** Replaces the value with {@code change} of it, with no other thread's change in between. */
    public void update(UnaryOperator<T> change) {
        synchronized (lock) {
            T changed = present(change.apply(value));
            if (changed.equals(value)) {
                return;
            }
            value = changed;
        }
        tell(listeners.iterator());
    }

    /** One listener that throws does not keep the others from hearing. The first exception is thrown afterwards. */
    private static void tell(Iterator<Runnable> waiting) {
        RuntimeException first = null;
        while (waiting.hasNext()) {
            try {
                waiting.next().run();
            } catch (RuntimeException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        Runnable entry = () -> listener.run(); // An entry of its own, so that one listener can subscribe twice.
        listeners.add(entry);
        return () -> listeners.remove(entry);
    }

    @Override
    public String toString() {
        return "State[" + value + "]";
    }

    private static <T> T present(T value) {
        return Objects.requireNonNull(value, "A state cannot be null. Use an Optional or a placeholder");
    }
}
