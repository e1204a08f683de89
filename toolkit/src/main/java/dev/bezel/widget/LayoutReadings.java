package dev.bezel.widget;

import dev.bezel.state.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that a view's last layout pass depended on. Each is followed until no view's pass reads it any more. Views
 * share a reading, so that all of them see the same elements in a list.
 */
final class LayoutReadings {
    private final ViewGroup group;
    private Map<Value<?>, Watch<?>> current = new HashMap<>();
    private Map<Value<?>, Watch<?>> previous = new HashMap<>();

    LayoutReadings(ViewGroup group) {
        this.group = group;
    }

    @SuppressWarnings("unchecked") // Each watch is stored under its own value.
    <T> T read(Value<T> value, T fallback) {
        Watch<T> watch = (Watch<T>) current.get(value);
        if (watch == null) {
            watch = (Watch<T>) previous.remove(value);
        }
        if (watch == null) {
            watch = (Watch<T>) ofAnotherView(value);
        }
        if (watch == null) {
            watch = new Watch<>(value, fallback, group::requestLayout);
            watch.start(group);
        }
        current.put(value, watch);
        return watch.get();
    }

    void passEnded() {
        previous.forEach((value, watch) -> {
            if (ofAnotherView(value) == null) {
                watch.stop();
            }
        });
        previous.clear();
        Map<Value<?>, Watch<?>> empty = previous;
        previous = current;
        current = empty;
    }

    /** Between its passes, a view has its readings in {@code previous}. */
    private @Nullable Watch<?> ofAnotherView(Value<?> value) {
        for (WidgetTree view : group.views()) {
            LayoutReadings other = view.layoutReadings();
            if (!other.equals(this) && other.previous.containsKey(value)) {
                return other.previous.get(value);
            }
        }
        return null;
    }
}
