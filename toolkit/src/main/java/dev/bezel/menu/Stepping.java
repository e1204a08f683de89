package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import java.math.BigDecimal;

/** A range and a step in exact arithmetic, so that nothing drifts or overflows. */
record Stepping(BigDecimal min, BigDecimal max, BigDecimal step) {
    private static final BigDecimal WIDEST_SPAN = BigDecimal.valueOf(Long.MAX_VALUE);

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

    BigDecimal stepped(BigDecimal value, KeyEvent event) {
        long span =
                max.subtract(min).divideToIntegralValue(step).min(WIDEST_SPAN).longValue();
        return clamped(value.add(step.multiply(BigDecimal.valueOf(event.steps(span)))));
    }

    /** Returns where a value lies, from 0 to 1. */
    double fraction(BigDecimal value) {
        double length = max.subtract(min).doubleValue();
        return length == 0 ? 1 : clamped(value).subtract(min).doubleValue() / length;
    }
}
