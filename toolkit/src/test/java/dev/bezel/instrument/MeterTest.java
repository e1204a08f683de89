package dev.bezel.instrument;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.meter;
import static dev.bezel.Widgets.spectrum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.UiLoop;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.text.CharacterRom;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterTest {
    private final State<Integer> level = State.of(0);

    private static String topRow(Bench lcd) {
        return lcd.picture().toString().lines().findFirst().orElseThrow();
    }

    @Test
    void itRisesAtOnceFallsSteadilyAndHoldsItsPeak() {
        Bench lcd = Bench.show(Geometry.pixels(29, 8), meter(level));
        level.set(80);
        assertThat(topRow(lcd)).isEqualTo("##.##.##.##.##.##.##.##......");
        lcd.advance(Duration.ofSeconds(5));
        level.set(20);
        lcd.advance(Duration.ZERO);

        assertThat(topRow(lcd.advance(Duration.ofMillis(300)))).isEqualTo("##.##.##.##.##.......##......");
        assertThat(topRow(lcd.advance(Duration.ofMillis(700)))).isEqualTo("##.##................##......");
        assertThat(topRow(lcd.advance(Duration.ofMillis(300)))).isEqualTo("##.##.......##...............");
        assertThat(topRow(lcd.advance(Duration.ofMillis(400)))).isEqualTo("##.##........................");
    }

    @Test
    void aPeakBetweenTwoFramesIsCaught() {
        Bench lcd = Bench.show(Geometry.characters(10, 1), meter(level));

        level.set(75);
        level.set(0);

        assertThat(lcd.advance(Duration.ofMillis(900)).text().indexOf('|', 1)).isEqualTo(8);
    }

    @Test
    void theFallDoesNotDependOnHowOftenTheValueIsSet() {
        level.set(100);
        Bench lcd = Bench.show(Geometry.pixels(29, 8), meter(level).peakHold(Duration.ZERO));
        for (int i = 0; i <= 25; i++) {
            level.set(i % 2);
            lcd.advance(Duration.ofMillis(20));
        }
        assertThat(topRow(lcd)).isEqualTo("##.##.##.##.##...............");
    }

    @Test
    void noFrameIsSentWhileThePeakWaitsOrAllIsAtRest() {
        CountingDisplay display = new CountingDisplay(Geometry.pixels(64, 8));
        level.set(90);
        UiLoop loop = display.show(meter(level).peakHold(Duration.ofSeconds(10)));
        loop.runFor(Duration.ofMinutes(1));
        assertThat(display.frames).isOne();

        level.set(10);
        loop.runFor(Duration.ofSeconds(1));
        int fallen = display.frames;
        loop.runFor(Duration.ofSeconds(8));
        assertThat(display.frames).isEqualTo(fallen);

        loop.runFor(Duration.ofSeconds(3));
        int rested = display.frames;
        loop.runFor(Duration.ofMinutes(1));
        assertThat(display.frames).isEqualTo(rested).isGreaterThan(fallen);
    }

    @Test
    void aHiddenMeterForgetsItsPeak() {
        State<Boolean> shown = State.of(true);
        level.set(100);
        Bench lcd = Bench.show(Geometry.pixels(29, 8), column(meter(level).visibleWhen(shown)));
        level.set(10);
        shown.set(false);
        lcd.advance(Duration.ofMillis(100));
        shown.set(true);

        assertThat(topRow(lcd)).isEqualTo("##...........................");
    }

    @Test
    void aSpectrumMergesBandsThatDoNotFitAndKeepsTheHighest() {
        State<List<Double>> bands = State.of(List.of(0.0, 100.0, 50.0, 25.0, Double.NaN, -5.0));
        Bench lcd = Bench.show(Geometry.pixels(8, 5), spectrum(bands)).assertShows("""
                ##......
                ##......
                ##.##...
                ##.##...
                ##.##.##
                """);
        bands.set(List.of(0.0, 25.0, 50.0, 25.0, 0.0, 0.0));
        lcd.advance(Duration.ofMillis(900)).assertShows("""
                ##......
                ........
                ...##...
                ##.##...
                ##.##.##
                """);
    }

    @ParameterizedTest
    @CsvSource({"false, 5", "true, 4"})
    void anyNumberOfMetersShareAFewCustomGlyphs(boolean vertical, int most) {
        Meter meter = vertical ? meter(level).vertical() : meter(level);
        Bench lcd = Bench.show(vertical ? Geometry.characters(1, 4) : Geometry.characters(4, 1), meter);
        Set<Bitmap> cells = new HashSet<>();
        new Random(1).ints(300, 0, 101).forEach(value -> {
            level.set(value);
            Bitmap picture = lcd.advance(Duration.ofMillis(400)).picture();
            for (int i = 0; i < 4; i++) {
                Bitmap cell = new Bitmap(CharacterRom.CELL);
                cell.canvas().blit(picture, vertical ? 0 : -5 * i, vertical ? -8 * i : 0, Ink.SET);
                cells.add(cell);
            }
        });
        List<Bitmap> inRom =
                Stream.of(" ", "█", "|", "-", "_").map(MeterTest::glyph).toList();

        assertThat(cells).filteredOn(cell -> !inRom.contains(cell)).hasSize(most);
    }

    private static Bitmap glyph(String character) {
        return Bench.show(Geometry.characters(1, 1), label(character)).picture();
    }

    @Test
    void negativeTimesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> meter(level).fallTime(Duration.ofSeconds(-1)))
                .withMessageContaining("PT-1S");
    }
}
