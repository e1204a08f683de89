package dev.bezel.state;

/**
 * A function of three arguments, for {@link Value#combine(Value, Value, Value, Combiner)}.
 *
 * @param <A> the first argument
 * @param <B> the second argument
 * @param <C> the third argument
 * @param <T> the result
 */
@FunctionalInterface
public interface Combiner<A, B, C, T> {
    /** Returns the result, which must not be null. */
    T apply(A a, B b, C c);
}
