package dev.bezel.widget;

import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries a value's changes from any thread to the UI's, and holds one reading of it for the length of a frame. */
final class Watch<T> implements Supplier<T> {
    private final Value<T> value;
    private final @Nullable T fallback;
    private final Runnable onChange;
    /** Set from a change until the next refresh, so that any number of changes queue one. */
    private final AtomicBoolean queued = new AtomicBoolean();

    private @Nullable ViewGroup tree;
    private Subscription subscription = () -> {};
    private @Nullable T reading;

    /** Without a fallback, a value that fails makes {@link #get} throw. */
    Watch(Value<T> value, @Nullable T fallback, Runnable onChange) {
        this.value = Objects.requireNonNull(value, "A widget's value cannot be null");
        this.fallback = fallback;
        this.onChange = onChange;
    }

    @Override
    public T get() {
        if (tree == null || reading == null) {
            reading = read();
        }
        return reading;
    }

    void start(ViewGroup owner) {
        tree = owner;
        queued.set(false);
        subscription = value.subscribe(() -> {
            if (queued.compareAndSet(false, true)) {
                owner.changed(this);
            }
        });
        // The widget may have been measured with an older reading, just before it was shown.
        if (reading != null) {
            refresh();
        }
    }

    void stop() {
        subscription.cancel();
        tree = null;
        reading = null;
    }

    void refresh() {
        queued.set(false);
        if (tree != null) {
            T before = reading;
            reading = null;
            tree.guarded(this::get);
            if (before == null || !before.equals(reading)) {
                onChange.run();
            }
        }
    }

    private T read() {
        try {
            return value.get();
        } catch (RuntimeException e) {
            if (fallback == null) {
                throw e;
            }
            if (tree != null) { // Otherwise it is reported when the widget is shown and reads again.
                tree.surroundings.failed(e);
            }
            return fallback;
        }
    }
}
