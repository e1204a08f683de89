package dev.bezel.instrument;

import dev.bezel.paint.Scale;
import dev.bezel.state.Subscription;
import dev.bezel.widget.Surroundings;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bars of a meter or a spectrum as they move. A bar rises at once and falls at a steady rate, and its peak waits
 * before it falls too. All of that follows the clock, and no timer runs while everything is at rest.
 */
final class Levels {
    private static final long FRAME_NANOS = Duration.ofMillis(50).toNanos();

    private final Runnable repaint;
    private Scale scale = new Scale(0, 100);
    private long holdNanos = Duration.ofSeconds(1).toNanos();
    private long fallNanos = Duration.ofSeconds(1).toNanos();
    private List<Band> bands = List.of();
    private double @Nullable [] taken;
    private long time;
    private Subscription timer = () -> {};

    /** All are fractions of the range. */
    private static final class Band {
        private double input;
        private double level;
        private double peak;
        private long heldUntil;
    }

    Levels(Runnable repaint) {
        this.repaint = repaint;
    }

    void range(double min, double max) {
        scale = new Scale(min, max);
        restart();
    }

    void hold(Duration length) {
        holdNanos = nanos(length, "A peak's hold");
        restart();
    }

    void fall(Duration length) {
        fallNanos = nanos(length, "A fall");
        restart();
    }

    /** Takes a reading of {@code input}, unless it is the one that was taken last. */
    @SuppressWarnings("ReferenceEquality") // A widget's watch gives the same array until there is a change.
    void follow(double[] reading, LevelInput input, Surroundings surroundings) {
        if (reading == taken) {
            return;
        }
        taken = reading;
        advance(surroundings.nanos());
        if (bands.size() != reading.length) {
            bands = Stream.generate(Band::new).limit(reading.length).toList();
        }
        double[] highest = input.takeHighest(reading);
        for (int i = 0; i < reading.length; i++) {
            Band band = bands.get(i);
            band.input = fraction(reading[i]);
            band.level = Math.max(band.level, fraction(highest[i]));
            if (fraction(highest[i]) >= band.peak) {
                band.peak = band.level;
                band.heldUntil = time + holdNanos;
            }
        }
        schedule(surroundings);
    }

    /** Stops the timer, and forgets the levels. */
    void restart() {
        timer.cancel();
        taken = null;
        bands = List.of();
        repaint.run();
    }

    int count() {
        return bands.size();
    }

    /** Returns the bar that stands for some bands, with the highest of their levels and of their peaks. */
    LevelBar bar(int from, int to) {
        double level = 0;
        double peak = 0;
        for (Band band : bands.subList(from, to)) {
            level = Math.max(level, band.level);
            peak = Math.max(peak, band.peak);
        }
        return new LevelBar(level, holdNanos == 0 ? 0 : peak);
    }

    private void advance(long now) {
        for (Band band : bands) {
            band.heldUntil = band.input >= band.peak ? now + holdNanos : band.heldUntil;
            band.level = Math.max(band.input, band.level - drop(now - time));
            band.peak = Math.max(band.level, band.peak - drop(Math.min(now - time, now - band.heldUntil)));
        }
        time = now;
    }

    private void schedule(Surroundings surroundings) {
        timer.cancel();
        bands.stream()
                .filter(band -> band.peak > band.input)
                .mapToLong(band -> FRAME_NANOS + (band.level > band.input ? 0 : Math.max(0, band.heldUntil - time)))
                .min()
                .ifPresent(wait -> timer = surroundings.after(Duration.ofNanos(wait), () -> {
                    advance(surroundings.nanos());
                    schedule(surroundings);
                    repaint.run();
                }));
    }

    private double drop(long nanos) {
        return nanos < 0 ? 0 : fallNanos == 0 ? 1 : (double) nanos / fallNanos;
    }

    private double fraction(double value) {
        return Double.isNaN(value) ? 0 : scale.fraction(value);
    }

    private static long nanos(Duration length, String what) {
        if (length.isNegative() || length.compareTo(Duration.ofDays(365)) > 0) {
            throw new IllegalArgumentException(what + " must take from no time to a year, not " + length);
        }
        return length.toNanos();
    }
}
