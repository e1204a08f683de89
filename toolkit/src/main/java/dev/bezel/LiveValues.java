package dev.bezel;

import dev.bezel.settings.Settings;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * The states of a running app, for a design tool to show and to change. They are those that are bound to settings,
 * those that the app's fields lead to, and its language. Use it as you use {@link Design}: on the UI's thread.
 */
public final class LiveValues {
    private final Supplier<RunningApp> app;
    private final Map<String, StateChange> changes = new HashMap<>();

    LiveValues(Supplier<RunningApp> app) {
        this.app = app;
    }

    /** Returns the states as they are now, in the order of their names. */
    public List<LiveValue> list() {
        List<LiveValue> values = new ArrayList<>();
        find().forEach((name, found) -> {
            LiveValue.Mode mode = changes.containsKey(name) ? changes.get(name).mode() : LiveValue.Mode.UNCHANGED;
            try {
                values.add(found.get().describe(name, mode));
            } catch (RuntimeException e) { // The app's own toString or codec has thrown it.
                values.add(new LiveValue(name, LiveValue.Kind.READ_ONLY, e.toString(), List.of(), List.of(), mode));
            }
        });
        return List.copyOf(values);
    }

    /**
     * Sets a state, which from then on keeps its value when the app is {@linkplain Design#replace replaced}.
     *
     * @param hold whether to undo what the app sets, such as a sensor's readings, until the next call
     * @throws IllegalArgumentException if there is no such state, or the text is no value of it
     */
    public void set(String name, String text, boolean hold) {
        set(name, named(name), text, hold);
    }

    /** Gives a state the value that it had before it was first set here, and leaves it to the app again. */
    public void reset(String name) {
        StateChange change = changes.get(name);
        if (change != null) {
            try {
                set(name, change.original(), false);
            } finally {
                change.letGo();
                changes.remove(name);
            }
        }
    }

    /** Call it before the app is replaced. */
    void leaveApp() {
        changes.values().forEach(StateChange::letGo);
        forEachChanged(StateChange::leave);
    }

    /** A change to a state that the new app lacks waits for a later app. */
    void enterApp() {
        forEachChanged((change, state) -> change.passTo(state, app.get().tasks::guarded));
        app.get().tasks.runTasks(TaskQueue.SLICE_NANOS); // A language must be in place before rows are sought by name.
    }

    private void forEachChanged(BiConsumer<StateChange, StateText<?>> action) {
        if (changes.isEmpty()) {
            return;
        }
        find().forEach((name, found) -> {
            try {
                Optional.ofNullable(changes.get(name)).ifPresent(change -> action.accept(change, found.get()));
            } catch (RuntimeException noLongerSuits) {
                changes.remove(name);
            }
        });
    }

    private <T> void set(String name, StateText<T> target, String text, boolean hold) {
        T value;
        try {
            value = target.read(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + " cannot be " + text + ": " + e.getMessage(), e);
        }
        StateChange change = changes.computeIfAbsent(name, first -> new StateChange(target.text()));
        app.get().idle.touch();
        app.get().tasks.guarded(() -> change.set(target.state(), value, hold));
    }

    private StateText<?> named(String name) {
        return Optional.ofNullable(find().get(name))
                .orElseThrow(() -> new IllegalArgumentException("The app has no state named " + name))
                .get();
    }

    /** The app is searched each time, because it may make states and bind them at any time. */
    private Map<String, Supplier<StateText<?>>> find() {
        RunningApp running = app.get();
        Map<Value<?>, String> fields = StateSearch.namesIn(running.source());
        fields.putIfAbsent(running.language.chosen(), "language");
        Map<String, Supplier<StateText<?>>> found = new TreeMap<>();
        for (Settings.Bound<?> setting : running.settings.bound()) {
            fields.remove(setting.state());
            found.put(setting.key(), () -> StateText.of(setting));
        }
        fields.forEach((value, name) -> {
            String free = name;
            for (int number = 2; found.containsKey(free); number++) {
                free = name + " (" + number + ")";
            }
            if (value instanceof State<?> state) {
                found.put(free, () -> StateText.of(state));
            } else if (value instanceof ListState<?> list) {
                found.put(free, () -> StateText.of(State.of(list.get())));
            }
        });
        return found;
    }
}
