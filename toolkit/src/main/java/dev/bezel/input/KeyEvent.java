package dev.bezel.input;

import java.time.Duration;

/**
 * A key as a widget gets it.
 *
 * @param burst how long the key has been held or the knob spun fast; zero for a tap
 * @param knob whether it came from a rotary encoder, on which clockwise is {@link Key#DOWN}
 */
public record KeyEvent(Key key, Duration burst, boolean knob) {
    // With these, a burst of 12 events a second covers 10,000 steps in five seconds.
    private static final long FIRST_SPEED_UP_MILLIS = 1600;
    private static final long LATER_SPEED_UPS_MILLIS = 1300;
    /** The fewest events in which a whole range can be crossed, so that one can still stop near a value. */
    private static final int FEWEST_EVENTS = 10;

    /** Returns a single press. */
    public static KeyEvent tap(Key key) {
        return new KeyEvent(key, Duration.ZERO, false);
    }

    /** Tells whether this is that key, however it came about. */
    public boolean is(Key other) {
        return key == other;
    }

    /** Returns 1 to move to the next row or page, -1 to the one before, and 0 for other keys. */
    public int move() {
        return key == Key.DOWN ? 1 : key == Key.UP ? -1 : 0;
    }

    /**
     * Returns by how many steps to change a value whose range has {@code span} steps. Up and clockwise are positive. A
     * tap is one step, and a burst speeds up by tens.
     */
    public long steps(long span) {
        long steps = 1;
        long millis = burst.toMillis() - FIRST_SPEED_UP_MILLIS;
        for (; millis >= 0 && steps <= span / FEWEST_EVENTS / 10; millis -= LATER_SPEED_UPS_MILLIS) {
            steps *= 10;
        }
        return knob ? move() * steps : -move() * steps;
    }
}
