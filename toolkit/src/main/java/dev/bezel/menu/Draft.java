package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** An edit under way. Immutable. */
interface Draft<T> {
    T value();

    ItemText text(Function<T, String> format);

    /** Returns the edit after up or down. */
    Draft<T> stepped(KeyEvent event);

    /** Returns the edit after select, or nothing if that completes it. */
    default Optional<Draft<T>> confirmed() {
        return Optional.empty();
    }

    /** Returns the edit of a value that is stepped as a whole. */
    static <T> Draft<T> whole(T value, BiFunction<T, KeyEvent, T> step) {
        return new Draft<>() {
            @Override
            public T value() {
                return value;
            }

            @Override
            public ItemText text(Function<T, String> format) {
                String text = format.apply(value);
                return ItemText.editing(text.isEmpty() ? " " : text);
            }

            @Override
            public Draft<T> stepped(KeyEvent event) {
                return whole(step.apply(value, event), step);
            }
        };
    }
}
