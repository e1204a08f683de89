package dev.bezel.menu;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.probe.Part;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.widget.EditInProgress;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A row that edits a state.
 *
 * <p>Select starts an edit, up and down change it, and select moves on to the next part or commits it, once. Back
 * discards it, and so do the idle time-out and losing the focus. A keypad's digits start the edit of a number too, and
 * type into it.
 *
 * @param <T> what it edits
 */
public abstract sealed class Editor<T> extends MenuItem
        permits PinEditor, NumberEditor, DecimalEditor, ChoiceEditor, TextEditor, FieldEditor, SetEditor {
    private final Value<String> title;
    private final Value<T> state;
    private final Consumer<UnaryOperator<T>> update;
    private final List<Check<T>> checks = new ArrayList<>();
    private final Supplier<T> stored;
    private @Nullable Function<? super T, String> customFormat;
    private Consumer<? super T> onCommit = value -> {};
    private boolean live;
    private boolean keptOnIdle;
    private Surroundings surroundings = new Surroundings() {};
    private @Nullable Draft<T> draft;
    /** What to put back on cancel, once a live edit has changed the state. */
    private @Nullable T original;
    /** What a live edit last set. If the state has another value, the program has set it since, and that stands. */
    private @Nullable T applied;

    private record Check<T>(Predicate<? super T> isValid, Value<String> message) {}

    Editor(Value<String> name, State<T> state) {
        this(name, state, state::update);
    }

    /** Edits a value that is not itself a state. {@code update} changes it as {@link State#update} does. */
    Editor(Value<String> name, Value<T> state, Consumer<UnaryOperator<T>> update) {
        super(name);
        this.title = name;
        this.state = state;
        this.update = update;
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

    /** Refuses to commit a value for which {@code isValid} is false: it shows {@code message}, and the edit goes on. */
    public final Editor<T> validate(Predicate<? super T> isValid, String message) {
        return validate(isValid, Value.of(message));
    }

    /** As {@link #validate(Predicate, String)}, with a message that can change. */
    public final Editor<T> validate(Predicate<? super T> isValid, Value<String> message) {
        checks.add(new Check<>(isValid, message));
        return this;
    }

    /** Sets the least and the greatest value of a number. Other editors refuse it. */
    public Editor<T> range(double least, double greatest) {
        throw notANumber("range");
    }

    /** Sets how much one tap changes a number. Other editors refuse it. */
    public Editor<T> step(double amount) {
        throw notANumber("step");
    }

    /** Sets the text that follows a number, with no space unless it has one. Other editors refuse it. */
    public Editor<T> unit(String text) {
        return unit(Value.of(text));
    }

    /** As {@link #unit(String)}, with a unit that can change. */
    public Editor<T> unit(Value<String> text) {
        throw notANumber("unit");
    }

    /** Returns an edit in the row itself, or nothing if the editor has opened a screen for it instead. */
    abstract Optional<Draft<T>> begin(T value);

    /** Tells whether an edit takes a screen of its own. */
    boolean opensScreen() {
        return false;
    }

    /** Returns values that an edit could lead to from this one, with the widest among them. */
    abstract List<T> candidates(T value);

    /** Tells whether a character starts an edit, with no select before it. */
    boolean startsByTyping() {
        return true;
    }

    /** Returns a value as the state would give it back, so that a live edit can tell whether it is still its own. */
    T asStored(T value) {
        return value;
    }

    final Value<String> title() {
        return title;
    }

    final Value<T> state() {
        return state;
    }

    final Surroundings surroundings() {
        return surroundings;
    }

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
    final Part part() {
        return opensScreen() ? super.part().as(Part.Kind.SCREEN).openedBy(() -> begin(state.get())) : super.part();
    }

    @Override
    final List<Supplier<ItemText>> sampleTexts(Font font, Surroundings words) {
        Function<T, String> format = value -> formatted(value, words);
        List<Supplier<ItemText>> texts = new ArrayList<>();
        List<T> values = WidestValues.among(state.get(), candidates(state.get()), format, font);
        values.forEach(value -> texts.add(() -> ItemText.plain(format.apply(value))));
        if (!opensScreen()) {
            texts.add(() -> begin(values.get(0)).orElseThrow().text(format));
        }
        return texts;
    }

    @Override
    protected final void layout(Layout layout) {
        surroundings = layout.surroundings();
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
            draft = begin(state.get()).orElse(null);
        } else if (event.is(Key.BACK)) {
            cancel();
        } else if (event.is(Key.SELECT)) {
            current.confirmed().ifPresentOrElse(this::change, () -> finish(current));
        } else {
            change(current.stepped(event));
        }
        return true;
    }

    @Override
    protected final boolean handle(NamedKey key) {
        Draft<T> current = draft;
        if (current == null) {
            return key.character().isPresent()
                    && startsByTyping()
                    && begin(state.get()).map(started -> type(started, key)).orElse(false);
        }
        if (key.equals(NamedKey.ENTER)) {
            finish(current);
            return true;
        }
        return type(current, key);
    }

    @Override
    protected EditInProgress editInProgress() {
        return draft == null ? EditInProgress.NONE : EditInProgress.VALUE;
    }

    @Override
    protected final void hidden() {
        cancel();
    }

    @Override
    protected final void reset() {
        cancel();
    }

    /** Sets the state if the editor is live and the value is valid. */
    final void preview(T value) {
        if (live && problemWith(value).isEmpty()) {
            original = original == null || !state.get().equals(applied) ? state.get() : original;
            applied = asStored(value);
            update.accept(old -> value);
        }
    }

    /** Tells whether a value may be committed, and if not, tells the person at the panel why. */
    final boolean accepts(T value) {
        Optional<String> problem = problemWith(value);
        problem.ifPresent(surroundings::refuse);
        return problem.isEmpty();
    }

    final void commit(T value) {
        draft = null;
        original = null;
        try {
            update.accept(old -> value);
        } finally {
            onCommit.accept(value);
        }
    }

    final void cancel() {
        T restored = original;
        draft = null;
        original = null;
        if (restored != null
                && keptOnIdle
                && surroundings.isTimingOut()
                && state.get().equals(applied)) {
            onCommit.accept(state.get());
        } else if (restored != null) {
            update.accept(value -> value.equals(applied) ? restored : value);
        }
    }

    private boolean type(Draft<T> current, NamedKey key) {
        Optional<Draft<T>> next = current.typed(key);
        next.ifPresent(this::change);
        return next.isPresent();
    }

    private void change(Draft<T> next) {
        draft = next;
        repaint();
        if (live && !next.isHalfTyped()) {
            preview(next.value());
        }
    }

    private void finish(Draft<T> current) {
        repaint();
        Optional<String> refusal = current.refusal(surroundings);
        refusal.ifPresent(surroundings::refuse);
        T value = current.value();
        if (refusal.isEmpty() && accepts(value)) {
            commit(value);
        } else {
            draft = current.afterRefusal();
        }
    }

    private Optional<String> problemWith(T value) {
        return checks.stream()
                .filter(check -> !check.isValid().test(value))
                .findFirst()
                .map(check -> check.message().get());
    }

    private IllegalStateException notANumber(String option) {
        return new IllegalStateException("Only a number or a decimal has a " + option + ", and " + this
                + " is neither. Use validate or format instead");
    }
}
