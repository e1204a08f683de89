package dev.bezel.menu;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Mark;
import dev.bezel.widget.Surroundings;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** A row with a check box or a radio mark. Where the theme has no pictures for those, they are made of brackets. */
public final class Option extends MenuItem {
    private final Supplier<Boolean> on;
    private final Runnable select;
    private final BiFunction<Boolean, Surroundings, ItemText> look;

    private Option(
            Value<String> name, Value<Boolean> on, Runnable select, BiFunction<Boolean, Surroundings, ItemText> look) {
        super(name);
        this.on = watch(on);
        this.select = select;
        this.look = look;
    }

    /** Returns a row that flips {@code state} when it is selected. */
    public static Option checkBox(Value<String> name, State<Boolean> state) {
        return new Option(name, state, () -> state.update(old -> !old), (on, words) -> box(on, on ? "[x]" : "[ ]"));
    }

    /** Returns a row that sets {@code state} to {@code value} when it is selected, and is marked while it has that. */
    public static <T> Option radio(Value<String> name, State<T> state, T value) {
        Objects.requireNonNull(value, "A radio row's value cannot be null");
        return new Option(
                name,
                state.map(value::equals),
                () -> state.set(value),
                (on, words) -> on ? ItemText.marked(Mark.CHOSEN, "(*)") : ItemText.marked(Mark.UNCHOSEN, "( )"));
    }

    /** Returns the row for one option of a set. */
    static Option member(Value<String> name, Value<Boolean> isIn, Runnable flip) {
        return new Option(name, isIn, flip, (on, words) -> box(on, words.word(on ? Word.ON : Word.OFF)));
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (event.is(Key.SELECT)) {
            select.run();
        }
        return event.is(Key.SELECT);
    }

    @Override
    ItemText text(Surroundings surroundings) {
        return look.apply(on.get(), surroundings);
    }

    private static ItemText box(boolean on, String otherwise) {
        return ItemText.marked(on ? Mark.CHECKED : Mark.UNCHECKED, otherwise);
    }
}
