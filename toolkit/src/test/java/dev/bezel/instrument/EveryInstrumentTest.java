package dev.bezel.instrument;

import static dev.bezel.Widgets.animation;
import static dev.bezel.Widgets.gauge;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.meter;
import static dev.bezel.Widgets.plot;
import static dev.bezel.Widgets.qrCode;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spectrum;
import static dev.bezel.Widgets.table;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.UiLoop;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.image.Animation;
import dev.bezel.input.Key;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives each instrument the same random readings and keys, on several panels at once and on each alone. */
class EveryInstrumentTest {
    private static final double[] ODD = {Double.NaN, Double.POSITIVE_INFINITY, -Double.MAX_VALUE, Double.MIN_VALUE};
    private static final List<Geometry> USUAL = List.of(
            Geometry.pixels(128, 64), Geometry.characters(16, 2), Geometry.pixels(72, 40), Geometry.characters(20, 4));

    private final State<Double> level = State.of(40.0);
    private final ListState<Double> list = ListState.keepingLast(9);
    private final Samples samples = Samples.keepingLast(300);

    private final Map<String, Supplier<Widget>> instruments = Map.of(
            "table",
                    () -> table(list)
                            .column("Reading", n -> label("" + n.intValue()))
                            .column("Bar", Align.FILL, n -> meter(level))
                            .optional()
                            .column("Now", Align.END, n -> label(level.map(Double::intValue))),
            "gauge", () -> gauge(level).named("Oil").zone(80, 100),
            "meter", () -> row(meter(level).grow(), meter(level).vertical()),
            "spectrum", () -> spectrum(list),
            "plot",
                    () -> plot().series("A", samples)
                            .series("B", list)
                            .limit(level)
                            .sampledEvery(Duration.ofSeconds(1)),
            "code", () -> qrCode(level),
            "animation", () -> animation(Animation.of(Duration.ofMillis(70), Bitmap.of("#."), Bitmap.of(".#"))));

    private void change(Random random) {
        level.set(random.nextInt(8) == 0 ? ODD[random.nextInt(ODD.length)] : random.nextInt(120) - 10);
        list.add(level.get());
        samples.add(level.get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "gauge", "meter", "spectrum", "plot", "code", "animation"})
    void itSurvivesOddReadingsAtAnySize(String name) {
        Random random = new Random(name.hashCode());
        for (int n : new int[] {0, 1, 2, 3, 5, 9, 17, 31}) {
            for (Geometry geometry : List.of(
                    Geometry.characters(n, n % 5),
                    Geometry.pixels(n, n),
                    Geometry.pixels(99, n),
                    Geometry.pixels(n, 50))) {
                list.clear();
                samples.clear();
                Bench lcd = Bench.show(geometry, instruments.get(name).get());
                for (int i = 0; i < 6; i++) {
                    change(random);
                    lcd.press(random.nextInt(3) == 0 ? UP : DOWN).advance(Duration.ofMillis(120));
                }
                assertThat(lcd.failures()).as("on %s", geometry).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "gauge", "meter", "spectrum", "plot", "code", "animation"})
    void eachOfSeveralPanelsShowsWhatItWouldAlone(String name) {
        List<CountingDisplay> together = displays();
        List<CountingDisplay> alone = displays();
        List<UiLoop> loops = new ArrayList<>();
        loops.add(together.get(0).show(instruments.get(name).get()));
        together.forEach(loops.get(0).design()::addMirror);
        alone.forEach(display -> loops.add(display.show(instruments.get(name).get())));

        Random random = new Random(name.hashCode());
        for (int step = 0; step < 40; step++) {
            Key key = random.nextInt(3) == 0 ? UP : DOWN;
            if (random.nextBoolean()) {
                change(random);
            }
            for (UiLoop loop : loops) {
                loop.keys().press(key);
                loop.runFor(Duration.ofMillis(250));
            }
            for (int i = 0; i < USUAL.size(); i++) {
                assertThat(together.get(i).picture)
                        .as("step %d on %s", step, USUAL.get(i))
                        .isEqualTo(alone.get(i).picture);
            }
        }
    }

    /** The third has light ink. */
    private static List<CountingDisplay> displays() {
        List<CountingDisplay> displays =
                USUAL.stream().map(CountingDisplay::new).toList();
        displays.get(2).lightInk = true;
        return displays;
    }
}
