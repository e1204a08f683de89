package dev.bezel.javafx;

import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;

/** Joins Bezel's values, which any thread may change, to JavaFX's. Call these methods on JavaFX's thread. */
public final class FxStates {
    private FxStates() {}

    /** Runs {@code action} on JavaFX's thread with a value, now and after it changes. Quick changes make one call. */
    public static <T> Subscription follow(Value<T> value, Consumer<? super T> action) {
        AtomicBoolean queued = new AtomicBoolean();
        AtomicBoolean cancelled = new AtomicBoolean();
        Runnable deliver = () -> {
            queued.set(false);
            if (!cancelled.get()) {
                action.accept(value.get());
            }
        };
        Subscription subscription = value.subscribe(() -> {
            if (!queued.getAndSet(true)) {
                Platform.runLater(deliver);
            }
        });
        action.accept(value.get());
        return () -> {
            cancelled.set(true);
            subscription.cancel();
        };
    }

    /**
     * Keeps a property and a state equal, starting from the state's value. The state ignores a null. Give a primitive
     * property as {@code property.asObject()}.
     */
    public static <T> Subscription bind(Property<T> property, State<T> state) {
        AtomicBoolean echoing = new AtomicBoolean();
        ChangeListener<T> toState = (source, was, is) -> {
            if (is != null && !echoing.get()) { // An echo could undo what another thread has set since.
                state.set(is);
            }
        };
        Subscription toProperty = follow(state, latest -> {
            echoing.set(true);
            try {
                property.setValue(latest);
            } finally {
                echoing.set(false);
            }
        });
        property.addListener(toState);
        return () -> {
            toProperty.cancel();
            property.removeListener(toState);
        };
    }

    /** Returns a value for widgets that follows {@code observable}, and is {@code ifNull} while that is null. */
    public static <T> Value<T> valueOf(ObservableValue<? extends T> observable, T ifNull) {
        State<T> state = State.of(Objects.requireNonNullElse(observable.getValue(), ifNull));
        observable.addListener((source, was, is) -> state.set(Objects.requireNonNullElse(is, ifNull)));
        return state;
    }
}
