package dev.bezel;

import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A designer's change to one state. It remembers texts, so that it can pass to a later version of the app. */
final class StateChange {
    private String original;
    private String latest;
    private boolean held;
    private Subscription holding = () -> {};

    StateChange(String original) {
        this.original = original;
        this.latest = original;
    }

    LiveValue.Mode mode() {
        return held ? LiveValue.Mode.HELD : LiveValue.Mode.CHANGED;
    }

    String original() {
        return original;
    }

    /** Sets a state to a value. While it is held, each change that the app makes is undone on the app's own thread. */
    <T> void set(State<T> state, T value, boolean hold) {
        letGo();
        held = hold;
        if (hold) {
            AtomicBoolean undoing = new AtomicBoolean(); // A listener of the app's may answer with a change of its own.
            holding = state.subscribe(() -> {
                if (undoing.compareAndSet(false, true)) {
                    try {
                        state.set(value);
                    } finally {
                        undoing.set(false);
                    }
                }
            });
        }
        state.set(value);
    }

    void letGo() {
        holding.cancel();
        holding = () -> {};
    }

    /** Notes what the state of an app that is ending has now. */
    void leave(StateText<?> old) {
        latest = old.text();
    }

    /** Throws {@link IllegalArgumentException} if the successor cannot have the value, as when its type has changed. */
    <T> void passTo(StateText<T> successor, Consumer<Runnable> guarded) {
        T value = successor.read(latest);
        String initial = successor.text();
        original = initial.equals(latest) ? original : initial; // A setting has the changed value already.
        guarded.accept(() -> set(successor.state(), value, held));
    }
}
