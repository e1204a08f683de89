package dev.bezel;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.plot;
import static dev.bezel.Widgets.table;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.instrument.Samples;
import dev.bezel.state.ListState;
import dev.bezel.state.Value;
import dev.bezel.widget.Align;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The processor time from a new sample to a plot's painted frame, and from a key to a table's, on 240x64. */
public final class LongSeries {
    private static final Geometry PANEL = Geometry.pixels(240, 64);
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final List<Integer> LENGTHS = List.of(1_000, 100_000, 1_000_000);
    private static final int TRAVEL = 9;
    private static final int ROUNDS = 40;
    private static final long ROUND_NANOS = 40_000_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private LongSeries() {}

    public static void main(String[] args) {
        Map<String, IntFunction<IntConsumer>> cases = new LinkedHashMap<>();
        cases.put("a new sample in a plot of `Samples`", length -> {
            Samples samples = Samples.keepingLast(length);
            return plotting(length, samples, samples::add);
        });
        cases.put("the same with a `ListState`", length -> {
            ListState<Double> list = ListState.keepingLast(length);
            return plotting(length, list, list::add);
        });
        cases.put("a key in a table", LongSeries::browsing);
        Map<String, List<Timing>> rows = new LinkedHashMap<>();
        cases.forEach((name, step) -> rows.put(
                name, LENGTHS.stream().map(step::apply).map(Timing::new).toList()));
        for (int round = 0; round < ROUNDS; round++) {
            rows.values().forEach(row -> row.forEach(Timing::runRound));
        }

        System.out.println("| processor time to the painted frame | 1,000 | 100,000 | 1,000,000 |\n|---|--:|--:|--:|");
        rows.forEach((name, row) -> System.out.println(row.stream()
                .map(timing -> String.format(Locale.ROOT, "%,d µs", timing.medianMicros()))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |"))));
    }

    /** The curve has the same shape at every length. */
    private static IntConsumer plotting(int length, Value<List<Double>> series, DoubleConsumer add) {
        Random noise = new Random(1);
        IntConsumer sample = i -> add.accept(50 + 40 * Math.sin(20.0 * i / length) + 5 * noise.nextDouble());
        IntStream.range(-length, 0).forEach(sample);
        Bench lcd = Bench.show(PANEL, plot().series("Oven", series).sampledEvery(SECOND));
        return sample.andThen(i -> lcd.advance(SECOND));
    }

    /** Goes up and down ten rows in the middle. */
    private static IntConsumer browsing(int length) {
        Bench lcd = Bench.show(
                PANEL,
                table(IntStream.range(0, length).boxed().toList())
                        .column("Name", n -> label("Entry " + n))
                        .column("Code", Align.END, n -> label("" + n % 97))
                        .focusOn(length / 2));
        return i -> lcd.press(i / TRAVEL % 2 == 0 ? Key.DOWN : Key.UP);
    }

    /** The cases take their rounds in turn, so that the JIT's work and a busy machine affect all alike. */
    private static final class Timing {
        private final IntConsumer step;
        private final List<Long> nanos = new ArrayList<>();
        private int steps;

        Timing(IntConsumer step) {
            this.step = step;
        }

        void runRound() {
            long start = THREADS.getCurrentThreadCpuTime();
            int before = steps;
            while (THREADS.getCurrentThreadCpuTime() - start < ROUND_NANOS) {
                step.accept(steps++);
            }
            nanos.add((THREADS.getCurrentThreadCpuTime() - start) / (steps - before));
        }

        /** The first half of the rounds only warms up. */
        long medianMicros() {
            return nanos.stream().skip(ROUNDS / 2).sorted().toList().get(ROUNDS / 4) / 1000;
        }
    }
}
