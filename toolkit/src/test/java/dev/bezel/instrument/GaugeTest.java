package dev.bezel.instrument;

import static dev.bezel.Widgets.gauge;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.paint.Scale;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeTest {
    private static Bitmap dial(double value) {
        Bitmap all = Bench.show(Geometry.pixels(41, 40), gauge(Value.of(value))).picture();
        Bitmap dial = new Bitmap(41, Dial.height(20));
        dial.canvas().blit(all, 0, 0, Ink.SET);
        return dial;
    }

    @Test
    void theNeedlePointsAtTheValue() {
        assertThat(dial(50).get(20, 6)).isTrue();
        assertThat(dial(12.5).get(6, 20)).isTrue();
        assertThat(dial(87.5).get(34, 20)).isTrue();
        assertThat(dial(50).get(6, 20) || dial(12.5).get(34, 20) || dial(87.5).get(20, 6))
                .isFalse();
    }

    @Test
    void itStopsAtItsEndsAndHasNoNeedleWithoutAValue() {
        assertThat(dial(1e9)).isEqualTo(dial(100));
        assertThat(dial(Double.NEGATIVE_INFINITY)).isEqualTo(dial(0));
        assertThat(dial(Double.NaN).dots(8, 20, 25)).isZero();
    }

    @Test
    void onCellsItIsABarWithItsNameAndReading() {
        State<Double> pressure = State.of(6.0);
        Supplier<Gauge> pump = () -> gauge(pressure).range(0, 12).named("Pump").unit(" bar");

        Bench.show(Geometry.characters(14, 2), pump.get()).assertShows("""
                |Pump   6.0 bar|
                |███████_______|
                """);
        Bench.show(Geometry.characters(8, 3), pump.get()).assertShows("""
                |Pump    |
                |6.0 bar |
                |████____|
                """);
        Bench.show(Geometry.characters(18, 1), pump.get()).assertShows("|Pump ██__  6.0 bar|");
        pressure.set(Double.NaN);
        Bench.show(Geometry.characters(11, 1), pump.get()).assertShows("|Pump -- bar|");
    }

    @ParameterizedTest
    @CsvSource({"100, 12.34, 12", "12, 1.25, 1.3", "1, 0.126, 0.13", "100, -0.2, 0", "1e6, 1e6, 1000000"})
    void itsDecimalsSuitTheRange(double max, double value, String expected) {
        assertThat(Readout.PLAIN.reading(value, new Scale(0, max))).isEqualTo(expected);
    }
}
