package dev.bezel.state;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Something that can be read and may change. {@link State} is the kind that can also be set.
 *
 * @param <T> what it holds, which should be immutable and is never null
 */
public interface Value<T> {
    /** Returns a value that never changes. */
    static <T> Value<T> of(T constant) {
        Objects.requireNonNull(constant, "A value cannot be null");
        return new Derived<>(List.of(), () -> constant);
    }

    /** Returns a value that is worked out from two others whenever it is read. */
    static <A, B, T> Value<T> combine(Value<A> a, Value<B> b, BiFunction<? super A, ? super B, ? extends T> function) {
        return new Derived<>(List.of(a, b), () -> function.apply(a.get(), b.get()));
    }

    /** Returns a value that is worked out from three others whenever it is read. */
    static <A, B, C, T> Value<T> combine(
            Value<A> a, Value<B> b, Value<C> c, Combiner<? super A, ? super B, ? super C, ? extends T> function) {
        return new Derived<>(List.of(a, b, c), () -> function.apply(a.get(), b.get(), c.get()));
    }

    /** Returns what it holds now. */
    T get();

    /** Runs {@code listener} whenever the value may have changed, on the thread that changed it. */
    Subscription subscribe(Runnable listener);

    /** Returns a value that is worked out from this one whenever it is read. */
    default <R> Value<R> map(Function<? super T, ? extends R> function) {
        return new Derived<>(List.of(this), () -> function.apply(get()));
    }
}
