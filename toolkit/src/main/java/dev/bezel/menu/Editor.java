package dev.bezel.menu;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A row that edits a state.
 *
 * <p>Select starts an edit, up and down change it, and select moves on to the next part or commits it, once. Back
 * discards it, and so do the idle time-out and losing the focus. The options here come after those of a subclass.
 *
 * @param <T> what it edits
 */
public abstract sealed class Editor<T> extends MenuItem
        permits PinEditor, NumberEditor, DecimalEditor, ChoiceEditor, TextEditor, FieldEditor {
    private final State<T> state;
    private final Supplier<T> stored;
    private @Nullable Function<? super T, String> customFormat;
    private Consumer<? super T> onCommit = value -> {};
    private boolean live;
    private boolean keptOnIdle;
    private BooleanSupplier timingOut = () -> false;
    private @Nullable Draft<T> draft;
    /** What to put back on cancel, once a live edit has changed the state. */
    private @Nullable T original;
    /** What a live edit last set. If the state has another value, the program has set it since, and that stands. */
    private @Nullable T applied;

    Editor(Value<String> name, State<T> state) {
        super(name);
        this.state = state;
        this.stored = watch(state);
    }

    /**
     * Sets the state with each step, as for a brightness, and puts the old value back on cancel, unless the program has
     * set another meanwhile. Settings store each step too.
     */
    public final Editor<T> live() {
        live = true;
        return this;
    }

    /**
     * Makes the editor {@linkplain #live live}, and has the idle time-out commit its edit instead of discarding it. So
     * someone can turn a volume down and walk away. Back still puts the old value back.
     */
    public final Editor<T> keepOnIdle() {
        keptOnIdle = true;
        return live();
    }

    /** Calls {@code listener} when an edit is committed, but not when the program or the settings set the state. */
    public final Editor<T> onCommit(Consumer<? super T> listener) {
        onCommit = listener;
        return this;
    }

    /** Writes the value in your own way. A value of several parts shows those while it is edited. */
    public final Editor<T> format(Function<? super T, String> text) {
        customFormat = text;
        repaint();
        return this;
    }

    abstract Draft<T> begin(T value);

    abstract String standardFormat(T value, Surroundings surroundings);

    final boolean isEditing() {
        return draft != null;
    }

    final T shownValue() {
        return draft == null ? stored.get() : draft.value();
    }

    final String formatted(T value, Surroundings surroundings) {
        return customFormat == null
                ? standardFormat(value, surroundings)
                : Objects.requireNonNull(customFormat.apply(value), "A format returned null");
    }

    @Override
    final ItemText text(Surroundings surroundings) {
        return draft == null
                ? ItemText.plain(formatted(stored.get(), surroundings))
                : draft.text(value -> formatted(value, surroundings));
    }

    @Override
    protected final void layout(Layout layout) {
        if (keptOnIdle) {
            timingOut = layout.surroundings()::isTimingOut;
        }
        if (!hasFocus() || !isEnabled()) {
            cancel();
        }
        super.layout(layout);
    }

    @Override
    protected final boolean handle(KeyEvent event) {
        Draft<T> current = draft;
        if (current == null && !event.is(Key.SELECT)) {
            return false;
        }
        repaint();
        if (current == null) {
            draft = begin(state.get());
        } else if (event.is(Key.BACK)) {
            cancel();
        } else if (event.is(Key.SELECT)) {
            current.confirmed().ifPresentOrElse(this::change, () -> commit(current.value()));
        } else {
            change(current.stepped(event));
        }
        return true;
    }

    @Override
    protected final void hidden() {
        cancel();
    }

    @Override
    protected final void reset() {
        cancel();
    }

    private void change(Draft<T> next) {
        draft = next;
        if (live) {
            T value = next.value();
            original = original == null || !state.get().equals(applied) ? state.get() : original;
            applied = value;
            state.set(value);
        }
    }

    private void commit(T value) {
        draft = null;
        original = null;
        try {
            state.set(value);
        } finally {
            onCommit.accept(value);
        }
    }

    private void cancel() {
        T restored = original;
        draft = null;
        original = null;
        if (restored != null && timingOut.getAsBoolean() && state.get().equals(applied)) {
            onCommit.accept(state.get());
        } else if (restored != null) {
            state.update(value -> value.equals(applied) ? restored : value);
        }
    }
}
