package dev.bezel.controllers.internal.design;

import dev.bezel.Design;
import dev.bezel.LiveValue;
import dev.bezel.LiveValues;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The app's states, for a viewer on any thread. Each method returns at once, and its result shows in the values. */
public final class SessionValues {
    private final Value<Optional<Design>> design;
    private final State<List<LiveValue>> latest = State.of(List.of());
    private final State<Optional<String>> refusal = State.of(Optional.empty());
    private final AtomicBoolean asked = new AtomicBoolean();

    SessionValues(Value<Optional<Design>> design) {
        this.design = design;
    }

    /** Returns the states as they were at the last change or {@link #refresh}. */
    public Value<List<LiveValue>> latest() {
        return latest;
    }

    /** Returns why the last change was refused, if it was. */
    public State<Optional<String>> refusal() {
        return refusal;
    }

    /** Asks for the states again. Only one such question waits, so they do not pile up while the app is stuck. */
    public void refresh() {
        design.get()
                .filter(app -> !asked.getAndSet(true))
                .ifPresent(app -> app.post(() -> {
                    asked.set(false);
                    latest.set(app.values().list());
                }));
    }

    /** See {@link LiveValues#set}. */
    public void set(String name, String text, boolean hold) {
        change(values -> values.set(name, text, hold));
    }

    /** See {@link LiveValues#reset}. */
    public void reset(String name) {
        change(values -> values.reset(name));
    }

    private void change(Consumer<LiveValues> change) {
        design.get()
                .ifPresent(app -> app.post(() -> {
                    try {
                        change.accept(app.values());
                        refusal.set(Optional.empty());
                    } catch (IllegalArgumentException e) {
                        refusal.set(Optional.ofNullable(e.getMessage()));
                    }
                    latest.set(app.values().list());
                }));
    }
}
