package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.widget.Surroundings;
import java.util.Optional;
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

    /** Returns the edit after a character or a backspace, or nothing if it has no use for that key. */
    default Optional<Draft<T>> typed(NamedKey key) {
        return Optional.empty();
    }

    /** Tells whether the value is partly typed, and so not yet one that a live edit should set. */
    default boolean isHalfTyped() {
        return false;
    }

    /** Returns why the value cannot be committed, if it cannot. */
    default Optional<String> refusal(Surroundings surroundings) {
        return Optional.empty();
    }

    /** Returns the edit with which to try again after a refusal. */
    default Draft<T> afterRefusal() {
        return this;
    }
}
