package dev.bezel.demo.gallery;

import dev.bezel.instrument.Samples;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up readings for the exhibits to show. */
final class Signals {
    private static final int SAMPLES = 60;
    private static final int ROAST_SAMPLES = 240;
    private static final int BANDS = 16;

    final State<Double> level = State.of(0.0);
    final Value<Double> balance = level.map(percent -> 50 - percent);
    final ListState<Double> history = ListState.keepingLast(SAMPLES);
    final State<List<Double>> bands = State.of(List.of());
    final Samples oven = Samples.keepingLast(ROAST_SAMPLES);
    final Samples roast = Samples.keepingLast(ROAST_SAMPLES);

    private int step;
    private int roastStep;

    Signals() {
        IntStream.range(0, ROAST_SAMPLES - SAMPLES - 3).forEach(i -> advanceRoast());
        IntStream.range(0, SAMPLES + 3).forEach(i -> advance());
    }

    void advance() {
        step++;
        level.set(50 + 35 * StrictMath.sin(step / 8.0) + 10 * StrictMath.sin(step / 2.5));
        history.add(level.get());
        bands.set(IntStream.range(0, BANDS)
                .mapToObj(band -> -20 - 1.5 * band + 16 * StrictMath.sin(band * 0.9 + step * (1 + band % 3) / 2.0))
                .toList());
        advanceRoast();
    }

    private void advanceRoast() {
        int time = roastStep++ % ROAST_SAMPLES;
        double heat = 1 - StrictMath.exp(-time / 22.0);
        oven.add(time > 150 && time < 175 ? Double.NaN : 20 + heat * (150 + 12 * StrictMath.sin(time / 7.0)));
        roast.add(15 + 70 * (1 - StrictMath.cos(time / 100.0)) / 2);
    }
}
