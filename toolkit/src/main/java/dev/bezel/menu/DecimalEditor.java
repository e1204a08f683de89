package dev.bezel.menu;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Edits an exact decimal, and shows it with as many places as its step has. Arguments count as the decimals that they
 * are written as, so {@code step(0.1)} is exactly a tenth.
 */
public final class DecimalEditor extends Editor<BigDecimal> {
    /** A double is exact to this many digits. What arithmetic leaves beyond them is noise. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    private static final BigDecimal NO_LIMIT = BigDecimal.valueOf(Long.MAX_VALUE);

    private Stepping stepping = new Stepping(NO_LIMIT.negate(), NO_LIMIT, new BigDecimal("0.1"));
    private UnaryOperator<BigDecimal> roundTrip = UnaryOperator.identity();
    private Supplier<String> unit = () -> "";

    /** Makes a row that edits {@code state}. */
    public DecimalEditor(Value<String> name, State<BigDecimal> state) {
        super(name, state);
    }

    private DecimalEditor(Value<String> name, Value<BigDecimal> value, Consumer<UnaryOperator<BigDecimal>> update) {
        super(name, value, update);
    }

    /** Returns a row that edits a state of a {@code BigDecimal}, a {@code Double} or a {@code Float}. */
    @SuppressWarnings("unchecked") // Each cast follows a look at what the state holds.
    public static DecimalEditor of(Value<String> name, State<? extends Number> state) {
        Number held = state.get();
        if (held instanceof BigDecimal) {
            return new DecimalEditor(name, (State<BigDecimal>) state);
        }
        if (held instanceof Double) {
            return converting(name, (State<Double>) state, BigDecimal::doubleValue);
        }
        if (held instanceof Float) {
            return converting(name, (State<Float>) state, BigDecimal::floatValue);
        }
        throw new IllegalArgumentException("decimal edits a BigDecimal, a Double or a Float, but this state holds "
                + held.getClass().getSimpleName() + ". For an Integer, use number");
    }

    /** Sets the least and the greatest value that can be chosen. */
    @Override
    public DecimalEditor range(double least, double greatest) {
        stepping = stepping.between(Stepping.asWritten(least), Stepping.asWritten(greatest));
        return this;
    }

    /** Sets how much one tap changes the value. The default is 0.1. */
    @Override
    public DecimalEditor step(double amount) {
        stepping = stepping.by(Stepping.asWritten(amount).stripTrailingZeros());
        repaint();
        return this;
    }

    /** Sets the text that follows the number, with no space unless it has one. */
    @Override
    public DecimalEditor unit(String text) {
        return unit(Value.of(text));
    }

    @Override
    public DecimalEditor unit(Value<String> text) {
        unit = watchText(text);
        repaint();
        return this;
    }

    @Override
    Optional<Draft<BigDecimal>> begin(BigDecimal value) {
        UnaryOperator<String> showTyped =
                typed -> typed.replace(".", surroundings().word(Word.DECIMAL_POINT)) + unit.get();
        return Optional.of(NumberDraft.of(new NumberDraft.Rules<>(stepping, false, this::scaled, showTyped), value));
    }

    @Override
    BigDecimal asStored(BigDecimal value) {
        return roundTrip.apply(value);
    }

    @Override
    List<BigDecimal> candidates(BigDecimal value) {
        return stepping.spread().toList();
    }

    @Override
    String standardFormat(BigDecimal value, Surroundings surroundings) {
        return scaled(value).toPlainString().replace(".", surroundings.word(Word.DECIMAL_POINT)) + unit.get();
    }

    /** A value that is finer than the step keeps its places. */
    private BigDecimal scaled(BigDecimal value) {
        return value.setScale(Math.max(
                0, Math.max(stepping.step().scale(), value.stripTrailingZeros().scale())));
    }

    private static <N extends Number> DecimalEditor converting(
            Value<String> name, State<N> state, Function<BigDecimal, N> convert) {
        DecimalEditor editor = new DecimalEditor(
                name,
                state.map(DecimalEditor::exact),
                change -> state.update(old -> {
                    BigDecimal before = exact(old);
                    BigDecimal after = change.apply(before);
                    return after.compareTo(before) == 0 ? old : convert.apply(after);
                }));
        editor.roundTrip = value -> exact(convert.apply(value));
        return editor;
    }

    private static BigDecimal exact(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            throw new IllegalArgumentException("A decimal cannot show " + number + ". Give its state a finite value");
        }
        return new BigDecimal(number.toString(), DOUBLE_DIGITS).stripTrailingZeros();
    }
}
