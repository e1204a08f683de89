package dev.bezel.paint;

/** The range of a gauge. */
public record Scale(double min, double max) {
    /** Refuses a range that is empty or not finite. */
    public Scale {
        if (min >= max || !Double.isFinite(max - min)) {
            throw new IllegalArgumentException(
                    "A range must go from a smaller to a greater finite number, not from " + min + " to " + max);
        }
    }

    /** Returns where a value lies, from 0 to 1. One outside counts as the nearer end, and NaN stays NaN. */
    public double fraction(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }
}
