package dev.bezel.controllers.internal.design;

import dev.bezel.display.Beep;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/** The LEDs and the beeper as a viewer shows them. Safe from any thread. */
public final class Indicators {
    /** A click is over before a screen could draw it, so each pattern shows for at least this long. */
    private static final Duration SHORTEST_SHOWN = Duration.ofMillis(150);

    private final State<Map<String, Double>> leds = State.of(Map.of());
    private final State<Beeper> beeper = State.of(Beeper.ABSENT);
    private final AtomicLong patterns = new AtomicLong();
    private final BiConsumer<Duration, Runnable> later;

    /** What to show of the beeper. */
    public enum Beeper {
        /** No wiring names one, and nothing has beeped yet. */
        ABSENT,
        SILENT,
        SOUNDING
    }

    Indicators() {
        this((delay, task) -> CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS)
                .execute(task));
    }

    /** {@code later} runs a task after a delay. */
    Indicators(BiConsumer<Duration, Runnable> later) {
        this.later = later;
    }

    /** Returns each LED's level from 0 to 1, in the order in which they became known. */
    public Value<Map<String, Double>> leds() {
        return leds;
    }

    public Value<Beeper> beeper() {
        return beeper;
    }

    void led(String name, double level) {
        leds.update(known -> {
            Map<String, Double> levels = new LinkedHashMap<>(known);
            levels.put(name, level);
            return Collections.unmodifiableMap(levels);
        });
    }

    void beep(Beep pattern) {
        long number = patterns.incrementAndGet();
        if (pattern.tones().isEmpty()) {
            beeper.set(Beeper.SILENT);
            return;
        }
        beeper.set(Beeper.SOUNDING);
        later.accept(
                Collections.max(List.of(pattern.length(), SHORTEST_SHOWN)),
                () -> beeper.update(now -> patterns.get() == number ? Beeper.SILENT : now));
    }
}
