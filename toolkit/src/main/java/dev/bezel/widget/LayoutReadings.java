package dev.bezel.widget;

import dev.bezel.state.Value;
import java.util.HashMap;
import java.util.Map;

/** The values that the last layout pass depended on. Each is followed until a pass no longer reads it. */
final class LayoutReadings {
    private Map<Value<?>, Watch<?>> current = new HashMap<>();
    private Map<Value<?>, Watch<?>> previous = new HashMap<>();

    @SuppressWarnings("unchecked") // Each watch is stored under its own value.
    <T> T read(Value<T> value, T fallback, WidgetTree tree) {
        Watch<T> watch = (Watch<T>) current.get(value);
        if (watch == null) {
            watch = (Watch<T>) previous.remove(value);
        }
        if (watch == null) {
            watch = new Watch<>(value, fallback, tree::requestLayout);
            watch.start(tree);
        }
        current.put(value, watch);
        return watch.get();
    }

    void passEnded() {
        previous.values().forEach(Watch::stop);
        previous.clear();
        Map<Value<?>, Watch<?>> empty = previous;
        previous = current;
        current = empty;
    }
}
