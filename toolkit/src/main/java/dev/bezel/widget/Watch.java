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
    private final Node node;
    /** Set from a change until the next refresh, so that any number of changes queue one. */
    private final AtomicBoolean queued = new AtomicBoolean();

    private @Nullable Subscription subscription;
    private @Nullable T reading;

    Watch(Value<T> value, Node node) {
        this.value = Objects.requireNonNull(value, "A widget's value cannot be null");
        this.node = node;
    }

    @Override
    public T get() {
        if (subscription == null || reading == null) {
            reading = value.get();
        }
        return reading;
    }

    void start(WidgetTree tree) {
        queued.set(false);
        subscription = value.subscribe(() -> {
            if (queued.compareAndSet(false, true)) {
                tree.changed(this);
            }
        });
        // The widget may have been measured with an older reading, just before it was shown.
        if (reading != null) {
            refresh();
        }
    }

    void stop() {
        if (subscription != null) {
            subscription.cancel();
        }
        subscription = null;
        reading = null;
    }

    void refresh() {
        queued.set(false);
        if (subscription != null) {
            T latest = value.get();
            if (!latest.equals(reading)) {
                reading = latest;
                node.repaint();
            }
        }
    }
}
