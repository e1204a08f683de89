package dev.bezel.demo.gallery;

import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.stream.IntStream;

/** Made-up readings for the exhibits to show. */
final class Signals {
    private static final int SAMPLES = 60;

    final State<Double> level = State.of(0.0);
    final Value<Double> balance = level.map(percent -> 50 - percent);
    final ListState<Double> history = ListState.keepingLast(SAMPLES);

    private int step;

    Signals() {
        IntStream.range(0, SAMPLES + 3).forEach(i -> advance());
    }

    void advance() {
        step++;
        level.set(50 + 35 * StrictMath.sin(step / 8.0) + 10 * StrictMath.sin(step / 2.5));
        history.add(level.get());
    }
}
