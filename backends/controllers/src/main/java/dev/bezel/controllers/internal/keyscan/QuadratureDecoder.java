package dev.bezel.controllers.internal.keyscan;

/**
 * Counts the detents (clicks) of a rotary encoder from the levels of its two lines.
 *
 * <p>As the knob turns, the lines step through a cycle of four states. A bouncing contact makes a step forward and the
 * same step back, which cancel out. A detent counts only when it is reached from the neighbouring detent, so bouncing
 * at a detent does not count it twice. That does not help on an encoder with a detent at every state, so there the
 * lines are debounced instead.
 */
final class QuadratureDecoder {
    private static final long SETTLE_NANOS = 2_000_000;

    private final int transitions;
    private final Debouncer a;
    private final Debouncer b;
    /** Steps from the last detent that counted. */
    private int position;

    private int direction = 1;

    QuadratureDecoder(int transitions, boolean initialA, boolean initialB) {
        this.transitions = transitions;
        this.a = new Debouncer(initialA, transitions == 1 ? SETTLE_NANOS : 0);
        this.b = new Debouncer(initialB, transitions == 1 ? SETTLE_NANOS : 0);
    }

    /** Takes a reading, and returns the detents that it completes, clockwise if positive. */
    int read(boolean levelA, boolean levelB, long now) {
        int before = phase();
        a.read(levelA, now);
        b.read(levelB, now);
        int step = Math.floorMod(phase() - before, 4);
        direction = step % 2 == 1 ? 2 - step : direction;
        // If both lines changed, a state was missed. Assume that the knob kept its direction.
        position += step == 2 ? 2 * direction : step % 2 * direction;
        int detents = position / transitions;
        position %= transitions;
        return detents;
    }

    boolean isMoving() {
        return position != 0 || isSettling();
    }

    boolean isSettling() {
        return a.isSettling() || b.isSettling();
    }

    private int phase() {
        return (b.level() ? 2 : 0) + (a.level() != b.level() ? 1 : 0);
    }
}
