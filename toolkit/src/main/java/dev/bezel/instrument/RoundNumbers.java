package dev.bezel.instrument;

import dev.bezel.paint.Scale;

/** Finds the numbers that a scale is marked with. */
final class RoundNumbers {
    /** A range is never narrower than this share of its values, so that its two ends are written differently. */
    private static final double FINEST = 1e-6;

    private static final double LARGEST = 1e300;

    private RoundNumbers() {}

    /** Returns the least of 1, 2 or 5 times a power of ten that is at least {@code least}. */
    static double stepOfAtLeast(double least) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(Math.max(least, 1 / LARGEST))));
        double digit = least / power;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    /** Returns a range with round ends that holds two values. Without any, as NaN says, it is from 0 to 1. */
    static Scale around(double least, double greatest) {
        if (Double.isNaN(least)) {
            return new Scale(0, 1);
        }
        double min = Math.max(-LARGEST, Math.min(LARGEST, least));
        double max = Math.max(-LARGEST, Math.min(LARGEST, greatest));
        double step = stepOfAtLeast(Math.max(min < max ? (max - min) / 5 : 1, Math.abs(max) * FINEST));
        double bottom = Math.floor(min / step) * step;
        double top = Math.ceil(max / step) * step;
        return bottom < top ? new Scale(bottom, top) : new Scale(bottom - step, top + step);
    }
}
