package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A row that edits a whole number.
 *
 * <p>{@link Key#SELECT} starts an edit, which shows in brackets. {@link Key#UP} and {@link Key#DOWN} step it and stop
 * at the ends of the range. {@code SELECT} then sets the state, once; {@link Key#BACK} leaves it as it was.
 */
public final class NumberEditor extends Widget {
    private final State<Integer> state;
    private final Supplier<String> name;
    private final Supplier<Integer> stored;
    private int min = Integer.MIN_VALUE;
    private int max = Integer.MAX_VALUE;
    private int step = 1;
    private String unit = "";
    /** The value being edited, while there is one. */
    private @Nullable Integer draft;

    public NumberEditor(Value<String> name, State<Integer> state) {
        this.state = state;
        this.name = watch(name);
        this.stored = watch(state);
    }

    /** Sets the least and the greatest value that can be chosen. */
    public NumberEditor range(int least, int greatest) {
        if (least > greatest) {
            throw new IllegalArgumentException(
                    "The range of \"" + name.get() + "\" is backwards: write range(" + greatest + ", " + least + ")");
        }
        min = least;
        max = greatest;
        return this;
    }

    /** Sets how much one key press changes the value. The default is 1. */
    public NumberEditor step(int amount) {
        if (amount < 1) {
            throw new IllegalArgumentException("The step of \"" + name.get() + "\" must be 1 or more, not " + amount);
        }
        step = amount;
        return this;
    }

    /** Sets the text that follows the number, with no space unless it has one. */
    public NumberEditor unit(String text) {
        unit = text;
        repaint();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return line().size(layout.theme().font());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        line().paint(canvas, theme.font());
    }

    @Override
    protected boolean handle(Key key) {
        if (draft != null) {
            edit(draft, key);
        } else if (key == Key.SELECT) {
            draft = inRange(state.get());
        } else {
            return false;
        }
        repaint();
        return true;
    }

    @Override
    protected void hidden() {
        draft = null;
    }

    private void edit(int value, Key key) {
        draft = switch (key) {
            case UP -> inRange((long) value + step);
            case DOWN -> inRange((long) value - step);
            case SELECT, BACK -> null;
        };
        if (key == Key.SELECT) {
            state.set(value);
        }
    }

    private Integer inRange(long value) {
        return (int) Math.max(min, Math.min(max, value));
    }

    private ItemLine line() {
        return new ItemLine(name.get(), draft == null ? stored.get() + unit : "[" + draft + unit + "]");
    }
}
