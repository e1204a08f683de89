package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;

/** A range and a step in exact arithmetic, so that nothing drifts or overflows. */
record Stepping(BigDecimal min, BigDecimal max, BigDecimal step) {
    private static final int FLOAT_DIGITS = 7;
    private static final BigDecimal WIDEST_SPAN = BigDecimal.valueOf(Long.MAX_VALUE);

    private static final int SPREAD_VALUES = 100;

    Stepping {
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException("This range is backwards: write range(" + max + ", " + min + ")");
        }
        if (step.signum() <= 0) {
            throw new IllegalArgumentException("A step must be more than 0, not " + step);
        }
    }

    Stepping between(BigDecimal least, BigDecimal greatest) {
        return new Stepping(least, greatest, step);
    }

    Stepping by(BigDecimal amount) {
        return new Stepping(min, max, amount);
    }

    BigDecimal clamped(BigDecimal value) {
        return value.max(min).min(max);
    }

    boolean contains(BigDecimal value) {
        return clamped(value).compareTo(value) == 0;
    }

    boolean isAnEnd(BigDecimal value) {
        return value.compareTo(min) == 0 || value.compareTo(max) == 0;
    }

    /**
     * Steps a value. An end that the step does not divide is only a stop: from there, the steps lead back to the values
     * on which they were before.
     *
     * @param before the last value that was not an end, if there was one
     */
    BigDecimal stepped(BigDecimal value, KeyEvent event, Optional<BigDecimal> before) {
        long span =
                max.subtract(min).divideToIntegralValue(step).min(WIDEST_SPAN).longValue();
        long steps = event.steps(span);
        BigDecimal from = value;
        if (isAnEnd(value) && !divides(value)) {
            BigDecimal origin = before.orElse(
                    divides(max.subtract(min)) || !(divides(min) || divides(max)) ? min : BigDecimal.ZERO);
            RoundingMode behind = steps > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
            from = origin.add(value.subtract(origin).divide(step, 0, behind).multiply(step));
        }
        return clamped(from.add(step.multiply(BigDecimal.valueOf(steps))));
    }

    /** Returns where a value lies, from 0 to 1. */
    double fraction(BigDecimal value) {
        double length = max.subtract(min).doubleValue();
        return length == 0 ? 1 : clamped(value).subtract(min).doubleValue() / length;
    }

    /**
     * Returns the decimal that a number was written as. A {@code float} such as {@code 0.1f} arrives as a double of
     * 0.10000000149, and is known by being exactly a float that takes few digits to write.
     */
    static BigDecimal asWritten(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("A range or a step must be a finite number, not " + number);
        }
        float narrow = (float) number;
        if (narrow == number) {
            BigDecimal asFloat = new BigDecimal(Float.toString(narrow)).stripTrailingZeros();
            if (asFloat.precision() <= FLOAT_DIGITS && asFloat.scale() > 0) {
                return asFloat;
            }
        }
        return BigDecimal.valueOf(number);
    }

    /** Returns the ends, and about a hundred of the steps between them: all, if there are no more. */
    Stream<BigDecimal> spread() {
        BigDecimal steps =
                max.subtract(min).divide(step.multiply(BigDecimal.valueOf(SPREAD_VALUES)), 0, RoundingMode.CEILING);
        BigDecimal stride = step.multiply(steps.max(BigDecimal.ONE));
        return Stream.concat(Stream.iterate(min, value -> value.compareTo(max) < 0, stride::add), Stream.of(max));
    }

    private boolean divides(BigDecimal value) {
        return value.remainder(step).signum() == 0;
    }
}
