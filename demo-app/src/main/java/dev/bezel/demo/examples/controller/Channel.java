package dev.bezel.demo.examples.controller;

import dev.bezel.instrument.Samples;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;

/** One control loop. It stands in for a heater and its sensor. */
final class Channel {
    static final Duration SAMPLE = Duration.ofSeconds(1);

    final String name;
    final State<Double> setPoint;
    final State<Double> band = State.of(5.0);
    final State<Boolean> enabled = State.of(true);
    final State<Double> celsius;
    final State<Double> output = State.of(0.0);
    final Samples history = Samples.keepingLast(600);

    /** Whether the reading is further from the set point than the band allows. */
    final Value<Boolean> alarm;

    /** The highest temperature that the heater can reach. */
    private final double ceiling;

    private long seconds;

    Channel(String name, double setPoint, double start, double ceiling) {
        this.name = name;
        this.setPoint = State.of(setPoint);
        this.celsius = State.of(start);
        this.ceiling = ceiling;
        Value<Double> error = Value.combine(celsius, this.setPoint, (now, wanted) -> Math.abs(now - wanted));
        this.alarm = Value.combine(error, band, enabled, (off, allowed, on) -> on && off > allowed);
    }

    /** Lets a sample's time pass. The load swings slowly, and the heater runs only while it is {@code scheduled}. */
    void tick(boolean scheduled) {
        double goal = enabled.get() && scheduled ? Math.min(ceiling, setPoint.get()) : 20;
        double swing = 2 * Math.sin(seconds++ / 25.0 + ceiling);
        celsius.update(now -> now + 0.02 * (goal + swing - now));
        output.set(Math.max(0, Math.min(100, 100 * (goal - 20) / (ceiling - 20) + 4 * (goal - celsius.get()))));
        history.add(celsius.get());
    }
}
