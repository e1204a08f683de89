package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The edit of a whole or a decimal number, by steps or by typing.
 *
 * @param before the last value that was not an end of the range
 * @param typed what has been typed in place of {@code number}, if anything
 */
record NumberDraft<T>(Rules<T> rules, BigDecimal number, Optional<BigDecimal> before, String typed)
        implements Draft<T> {
    /** More than any range has. Typing stops there, and the number is then refused. */
    private static final int LONGEST = 24;
    /** A range that takes more characters is that of the type, which nobody needs to be told. */
    private static final int LONGEST_RANGE = 20;

    /**
     * @param convert gives the editor's own type of value
     * @param showTyped adds the unit to what has been typed
     */
    record Rules<T>(
            Stepping stepping, boolean whole, Function<BigDecimal, T> convert, UnaryOperator<String> showTyped) {}

    static <T> Draft<T> of(Rules<T> rules, BigDecimal stored) {
        return new NumberDraft<>(rules, rules.stepping().clamped(stored), Optional.empty(), "");
    }

    @Override
    public T value() {
        return rules.convert().apply(usable());
    }

    @Override
    public ItemText text(Function<T, String> format) {
        return ItemText.editing(isHalfTyped() ? rules.showTyped().apply(typed) : orBlank(format.apply(value())));
    }

    @Override
    public Draft<T> stepped(KeyEvent event) {
        BigDecimal from = usable();
        Optional<BigDecimal> last = rules.stepping().isAnEnd(from) ? before : Optional.of(from);
        return new NumberDraft<>(rules, rules.stepping().stepped(from, event, last), last, "");
    }

    /** A sign or a point in the wrong place is taken too, and refused later. Skipping it would give another number. */
    @Override
    public Optional<Draft<T>> typed(NamedKey key) {
        if (key.equals(NamedKey.BACKSPACE) && isHalfTyped()) {
            return Optional.of(withTyped(typed.substring(0, typed.length() - 1)));
        }
        return key.character()
                .filter(character -> character.matches("[0-9.,-]"))
                .map(character -> withTyped(typed.length() < LONGEST ? typed + character.replace(',', '.') : typed));
    }

    @Override
    public boolean isHalfTyped() {
        return !typed.isEmpty();
    }

    @Override
    public Optional<String> refusal(Surroundings surroundings) {
        if (!isHalfTyped() || parsed().filter(rules.stepping()::contains).isPresent()) {
            return Optional.empty();
        }
        String point = surroundings.word(Word.DECIMAL_POINT);
        String range = plain(rules.stepping().min(), point) + ".."
                + plain(rules.stepping().max(), point);
        return Optional.of(
                parsed().isEmpty() || range.length() > LONGEST_RANGE
                        ? surroundings.word(Word.INVALID)
                        : surroundings.word(Word.ALLOWED) + " " + range);
    }

    @Override
    public Draft<T> afterRefusal() {
        return withTyped("");
    }

    /** An empty text would leave the edit with no mark. */
    static String orBlank(String text) {
        return text.isEmpty() ? " " : text;
    }

    private BigDecimal usable() {
        return parsed().filter(rules.stepping()::contains).orElse(number);
    }

    private Optional<BigDecimal> parsed() {
        boolean wellFormed = typed.length() < LONGEST && typed.matches("-?(\\d+\\.?\\d*|\\.\\d+)");
        return Optional.ofNullable(wellFormed ? new BigDecimal(typed) : null)
                .filter(value -> !rules.whole() || value.stripTrailingZeros().scale() <= 0);
    }

    private Draft<T> withTyped(String text) {
        return new NumberDraft<>(rules, number, before, text);
    }

    private static String plain(BigDecimal value, String point) {
        return value.stripTrailingZeros().toPlainString().replace(".", point);
    }
}
