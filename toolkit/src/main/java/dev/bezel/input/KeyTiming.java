package dev.bezel.input;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * How held keys behave.
 *
 * @param repeatDelay how long up or down is held before it repeats
 * @param repeatInterval the time between repeats
 * @param longPress how long select is held to act as back
 */
public record KeyTiming(Duration repeatDelay, Duration repeatInterval, Duration longPress) {
    /** Repeats after 400 ms and then every 80 ms, and takes 600 ms for a long press. */
    public static final KeyTiming USUAL =
            new KeyTiming(Duration.ofMillis(400), Duration.ofMillis(80), Duration.ofMillis(600));

    /** Refuses a time below 10 ms. */
    public KeyTiming {
        if (Stream.of(repeatDelay, repeatInterval, longPress).anyMatch(time -> time.toMillis() < 10)) {
            throw new IllegalArgumentException("The times of a held key must be 10 ms or more");
        }
    }
}
