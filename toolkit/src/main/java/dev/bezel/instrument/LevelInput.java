package dev.bezel.instrument;

import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.util.List;

/**
 * The numbers that a meter follows. A frame sees only the latest, so this also notes the highest that each has been
 * since the last frame, on the thread that sets them.
 */
final class LevelInput implements Value<double[]> {
    private final Value<? extends List<? extends Number>> source;
    private double[] highest = {};

    LevelInput(Value<? extends List<? extends Number>> source) {
        this.source = source;
    }

    @Override
    public double[] get() {
        return source.get().stream().mapToDouble(Number::doubleValue).toArray();
    }

    @Override
    public Subscription subscribe(Runnable listener) {
        takeHighest(new double[0]); // What was noted before the widget was last hidden is out of date.
        return source.subscribe(() -> {
            try {
                note(get());
            } catch (RuntimeException ignored) {
                // The frame reads the value too, and reports the failure on the UI's thread.
            }
            listener.run();
        });
    }

    /** Returns the highest of each number since the last call, counting the {@code latest} ones. */
    synchronized double[] takeHighest(double[] latest) {
        note(latest);
        double[] taken = highest;
        highest = new double[0];
        return taken;
    }

    private synchronized void note(double[] numbers) {
        if (numbers.length != highest.length) {
            highest = numbers.clone();
        }
        for (int i = 0; i < numbers.length; i++) {
            highest[i] = numbers[i] > highest[i] || Double.isNaN(highest[i]) ? numbers[i] : highest[i];
        }
    }
}
