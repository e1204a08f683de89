package dev.bezel.widget;

/** The range of a gauge. */
record Scale(double min, double max) {
    Scale {
        if (min >= max || !Double.isFinite(max - min)) {
            throw new IllegalArgumentException(
                    "A range must go from a smaller to a greater finite number, not from " + min + " to " + max);
        }
    }

    /** Returns where a value lies, from 0 to 1. One outside counts as the nearer end, and NaN stays NaN. */
    double fraction(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }
}
