package dev.bezel.instrument;

import dev.bezel.paint.Scale;
import dev.bezel.text.Word;
import dev.bezel.widget.Layout;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How an instrument writes its numbers.
 *
 * @param decimals the digits after the point, or {@link #SUITING_THE_RANGE}
 * @param point what the user's language has for a decimal point
 */
record Readout(String unit, int decimals, String point) {
    static final int SUITING_THE_RANGE = -1;
    static final Readout PLAIN = new Readout("", SUITING_THE_RANGE, ".");

    private static final int MOST_DECIMALS = 9;

    Readout withUnit(String newUnit) {
        return new Readout(newUnit, decimals, point);
    }

    Readout withDecimals(int count) {
        if (count < 0 || count > MOST_DECIMALS) {
            throw new IllegalArgumentException("Decimals must be from 0 to " + MOST_DECIMALS + ", not " + count);
        }
        return new Readout(unit, count, point);
    }

    Readout in(Layout layout) {
        return new Readout(unit, decimals, layout.surroundings().word(Word.DECIMAL_POINT));
    }

    /** Returns a value with its unit. Unless told otherwise, the last digit is at most a fiftieth of the range. */
    String reading(double value, Scale scale) {
        if (!Double.isFinite(value)) {
            return "--" + unit;
        }
        return write(rounded(value, decimals < 0 ? suiting(scale) : decimals)) + unit;
    }

    /** Returns a value that is short enough to write on a scale: it has at most a digit more than suits the range. */
    static double shortened(double value, Scale scale) {
        return rounded(value, suiting(scale) + 1).doubleValue();
    }

    /** Returns a number on a scale, as short as it can be. */
    String mark(double value) {
        return write(BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros());
    }

    private String write(BigDecimal number) {
        return number.toPlainString().replace(".", point);
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static int suiting(Scale scale) {
        return (int) Math.max(0, Math.min(MOST_DECIMALS, Math.ceil(Math.log10(50 / (scale.max() - scale.min())))));
    }
}
