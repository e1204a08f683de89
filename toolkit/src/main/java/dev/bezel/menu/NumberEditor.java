package dev.bezel.menu;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Surroundings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Edits a whole number. Stepping stops at the ends of its range, and speeds up while a key is held. */
public final class NumberEditor extends Editor<Integer> {
    private Stepping stepping =
            new Stepping(BigDecimal.valueOf(Integer.MIN_VALUE), BigDecimal.valueOf(Integer.MAX_VALUE), BigDecimal.ONE);
    private Supplier<String> unit = () -> "";
    private boolean withBar;

    /** Makes a row that edits {@code state} in steps of 1. */
    public NumberEditor(Value<String> name, State<Integer> state) {
        super(name, state);
    }

    /** Sets the least and the greatest value that can be chosen. */
    public NumberEditor range(int least, int greatest) {
        stepping = stepping.between(BigDecimal.valueOf(least), BigDecimal.valueOf(greatest));
        repaint();
        return this;
    }

    /** As {@link #range(int, int)}. The ends must be whole numbers. */
    @Override
    public NumberEditor range(double least, double greatest) {
        return range(whole(least), whole(greatest));
    }

    /** As {@link #step(int)}. The step must be a whole number. */
    @Override
    public NumberEditor step(double amount) {
        return step(whole(amount));
    }

    /** Sets how much one tap changes the value. The default is 1. */
    public NumberEditor step(int amount) {
        stepping = stepping.by(BigDecimal.valueOf(amount));
        return this;
    }

    /** Sets the text that follows the number, with no space unless it has one. */
    @Override
    public NumberEditor unit(String text) {
        return unit(Value.of(text));
    }

    @Override
    public NumberEditor unit(Value<String> text) {
        unit = watchText(text);
        repaint();
        return this;
    }

    /** Shows the value as a bar too, which makes the row a slider. */
    public NumberEditor withBar() {
        withBar = true;
        repaint();
        return this;
    }

    @Override
    Optional<Draft<Integer>> begin(Integer value) {
        return Optional.of(NumberDraft.of(
                new NumberDraft.Rules<>(stepping, true, BigDecimal::intValue, typed -> typed + unit.get()),
                BigDecimal.valueOf(value)));
    }

    @Override
    List<Integer> candidates(Integer value) {
        return stepping.spread().map(BigDecimal::intValue).toList();
    }

    @Override
    String standardFormat(Integer value, Surroundings surroundings) {
        return value + unit.get();
    }

    @Override
    ItemLine.@Nullable Gauge gauge(Surroundings surroundings) {
        if (!withBar) {
            return null;
        }
        String least = formatted(stepping.min().intValue(), surroundings);
        String greatest = formatted(stepping.max().intValue(), surroundings);
        return new ItemLine.Gauge(
                stepping.fraction(BigDecimal.valueOf(shownValue())),
                least.length() > greatest.length() ? least : greatest);
    }

    private static int whole(double number) {
        if (number != (int) number) {
            throw new IllegalArgumentException(
                    "A number's range and step are whole, and " + number + " is not. Use decimal");
        }
        return (int) number;
    }
}
