package dev.bezel.menu;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.text.Word;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Pictogram;
import dev.bezel.widget.Surroundings;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A row that is on or off, and flips when it is selected. */
public final class Toggle extends MenuItem {
    private final State<Boolean> state;
    private final Supplier<Boolean> on;
    private Consumer<Boolean> onCommit = value -> {};

    /** Makes a row that flips {@code state} when it is selected. */
    public Toggle(Value<String> name, State<Boolean> state) {
        super(name);
        this.state = state;
        this.on = watch(state);
    }

    /** Calls {@code listener} when the person at the panel flips it, but not when the program sets the state. */
    public Toggle onCommit(Consumer<Boolean> listener) {
        onCommit = listener;
        return this;
    }

    @Override
    public Toggle icon(Pictogram sign) {
        super.icon(sign);
        return this;
    }

    @Override
    public Toggle icon(Value<? extends Pictogram> sign) {
        super.icon(sign);
        return this;
    }

    @Override
    public Toggle icon(Pictogram sign, Value<Boolean> condition) {
        super.icon(sign, condition);
        return this;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (event.is(Key.SELECT)) {
            state.update(value -> !value);
            onCommit.accept(state.get());
        }
        return event.is(Key.SELECT);
    }

    @Override
    ItemText text(Surroundings surroundings) {
        return text(on.get(), surroundings);
    }

    @Override
    List<Supplier<ItemText>> sampleTexts(Font font, Surroundings surroundings) {
        return List.of(() -> text(!on.get(), surroundings));
    }

    private static ItemText text(boolean on, Surroundings surroundings) {
        return on
                ? ItemText.marked(Mark.SWITCH_ON, surroundings.word(Word.ON))
                : ItemText.marked(Mark.SWITCH_OFF, surroundings.word(Word.OFF));
    }
}
