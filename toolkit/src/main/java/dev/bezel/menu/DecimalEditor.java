package dev.bezel.menu;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import java.math.BigDecimal;

/**
 * Edits an exact decimal, and shows it with as many places as its step has. Arguments count as the decimals that they
 * are written as, so {@code step(0.1)} is exactly a tenth.
 */
public final class DecimalEditor extends Editor<BigDecimal> {
    private static final BigDecimal NO_LIMIT = BigDecimal.valueOf(Long.MAX_VALUE);

    private Stepping stepping = new Stepping(NO_LIMIT.negate(), NO_LIMIT, new BigDecimal("0.1"));
    private String unit = "";

    /** Makes a row that edits {@code state}. */
    public DecimalEditor(Value<String> name, State<BigDecimal> state) {
        super(name, state);
    }

    /** Sets the least and the greatest value that can be chosen. */
    public DecimalEditor range(double least, double greatest) {
        stepping = stepping.between(BigDecimal.valueOf(least), BigDecimal.valueOf(greatest));
        return this;
    }

    /** Sets how much one tap changes the value. The default is 0.1. */
    public DecimalEditor step(double amount) {
        stepping = stepping.by(BigDecimal.valueOf(amount).stripTrailingZeros());
        repaint();
        return this;
    }

    /** Sets the text that follows the number, with no space unless it has one. */
    public DecimalEditor unit(String text) {
        unit = text;
        repaint();
        return this;
    }

    @Override
    Draft<BigDecimal> begin(BigDecimal value) {
        return Draft.whole(scaled(stepping.clamped(value)), (number, event) -> scaled(stepping.stepped(number, event)));
    }

    @Override
    String standardFormat(BigDecimal value, Surroundings surroundings) {
        return scaled(value).toPlainString().replace(".", surroundings.word(Word.DECIMAL_POINT)) + unit;
    }

    /** A value that is finer than the step keeps its places. */
    private BigDecimal scaled(BigDecimal value) {
        return value.setScale(Math.max(
                0, Math.max(stepping.step().scale(), value.stripTrailingZeros().scale())));
    }
}
