package dev.bezel.display;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pattern for a beeper.
 *
 * @param tones the tones and pauses, in their order
 */
public record Beep(List<Tone> tones) {
    /** The tick of a key. */
    public static final Beep CLICK = of(4000, 8);
    /** Two low notes, for something that was refused or that failed. */
    public static final Beep ERROR = of(800, 120, 60, 120);
    /** Three high notes. */
    public static final Beep ALARM = of(2700, 200, 100, 200, 100, 200);
    /** Ends the pattern that is playing. */
    public static final Beep SILENCE = new Beep(List.of());

    /**
     * A tone, or with 0 hertz a pause. A beeper on a plain GPIO has a pitch of its own, and ignores this one.
     *
     * @param hertz from 20 to 20,000, or 0
     * @param length more than zero, and at most a minute
     */
    public record Tone(int hertz, Duration length) {
        /** Refuses a pitch or a length outside those limits. */
        public Tone {
            if ((hertz != 0 && hertz < 20) || hertz > 20_000) {
                throw new IllegalArgumentException("A tone is from 20 to 20000 Hz, or 0 for a pause, not " + hertz);
            }
            if (length.isNegative() || length.isZero() || length.compareTo(Duration.ofMinutes(1)) > 0) {
                throw new IllegalArgumentException("A tone lasts longer than zero and at most a minute, not " + length);
            }
        }
    }

    /** Copies the tones. */
    public Beep {
        tones = List.copyOf(tones);
    }

    /** Returns a pattern of one pitch. The lengths in milliseconds are of a tone, a pause, a tone, and so on. */
    public static Beep of(int hertz, int... millis) {
        return new Beep(IntStream.range(0, millis.length)
                .mapToObj(i -> new Tone(i % 2 == 0 ? hertz : 0, Duration.ofMillis(millis[i])))
                .toList());
    }

    /** Returns how long the whole pattern takes. */
    public Duration length() {
        return tones.stream().map(Tone::length).reduce(Duration.ZERO, Duration::plus);
    }
}
