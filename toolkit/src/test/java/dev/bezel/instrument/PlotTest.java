package dev.bezel.instrument;

import static dev.bezel.Widgets.plot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.paint.Scale;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
    private static Samples samples(double... readings) {
        Samples samples = Samples.keepingLast(readings.length);
        Arrays.stream(readings).forEach(samples::add);
        return samples;
    }

    @Test
    void seriesHaveTheirOwnStrokesAndAMissingValueLeavesAGap() {
        double gap = Double.NaN;
        Plot plot = plot().series("", samples(6, 6, 6, gap, 6, gap, gap, 6, 6, 6, 6, 6, 6))
                .series("", Value.of(Collections.nCopies(13, 4)))
                .series("", Value.of(Collections.nCopies(11, 2)))
                .limit(1)
                .range(0, 6)
                .span(12);

        Bench.show(Geometry.pixels(14, 8), plot).assertShows("""
                ####.#..######
                #.............
                ##.#.#.#.#.#.#
                #.............
                #..####..####.
                #....#...#...#
                #.............
                ##############
                """);
    }

    @Test
    void fewSamplesAreJoinedByLines() {
        Bench.show(
                        Geometry.pixels(10, 6),
                        plot().series("", Value.of(List.of(0, 4, 0))).range(0, 4))
                .assertShows("""
                        #....#....
                        #...#.#...
                        #..#...#..
                        #.#.....#.
                        ##.......#
                        ##########
                        """);
    }

    @ParameterizedTest
    @CsvSource({"DASHED, 0", "DOTTED, 99999", "DOTTED, 31416", "DASHED, 27183", "SOLID, 50001"})
    void aSpikeOfOneSampleInAHundredThousandShows(LineStyle style, int spike) {
        int sign = spike % 2 == 0 ? 1 : -1;
        Samples samples = Samples.keepingLast(100_000);
        IntStream.range(-777, 100_000).forEach(i -> samples.add(i == spike ? sign : 0));

        Bitmap dots = Bench.show(
                        Geometry.pixels(60, 10),
                        plot().series("", samples, style).range(-1, 1))
                .picture();
        Bitmap cells = Bench.show(
                        Geometry.characters(16, 1),
                        plot().series("", samples).range(-1, 1).decimals(0))
                .picture();

        assertThat(dots.dots(1, sign > 0 ? 0 : 8, 59)).as("at %d", spike).isNotZero();
        assertThat(dots.dots(1, sign > 0 ? 8 : 0, 59)).isZero();
        assertThat(IntStream.range(0, 13)
                        .filter(cell -> cells.get(5 * cell, 7))
                        .filter(cell -> sign > 0 ? cells.get(5 * cell, 0) : !cells.get(5 * cell, 6)))
                .as("the columns that are full, or down to the base line")
                .hasSize(1);
    }

    @Test
    void aCurveKeepsItsShapeWhileItMoves() {
        Random random = new Random(3);
        Samples samples = Samples.keepingLast(1000);
        random.doubles(1500).forEach(samples::add);
        Bench lcd =
                Bench.show(Geometry.pixels(52, 11), plot().series("", samples).range(0, 1));
        Bitmap before = lcd.picture();

        random.doubles(3 * 20).forEach(samples::add);

        Bitmap after = lcd.picture();
        IntStream.range(0, 10).forEach(y -> assertThat(after.dots(3, y, 43)).isEqualTo(before.dots(6, y, 43)));
    }

    @Test
    void theExtremesOfAnyStretchAreThoseOfItsSamples() {
        Random random = new Random(5);
        for (int capacity : new int[] {1, 7, 8, 64, 700}) {
            Samples samples = Samples.keepingLast(capacity);
            List<Double> all = new ArrayList<>();
            for (int i = 0; i < 2 * capacity + 100; i++) {
                List<Double> earlier = samples.get();
                all.add(random.nextInt(4) == 0 ? Double.NaN : random.nextGaussian());
                samples.add(all.get(i));
                List<Double> kept = all.subList(Math.max(0, i + 1 - capacity), i + 1);
                int from = random.nextInt(kept.size());
                int to = from + random.nextInt(kept.size() - from + 1);
                double[] sorted = kept.subList(from, to).stream()
                        .mapToDouble(n -> n)
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();

                assertThat(samples.tree().get().extremes(from, to))
                        .isEqualTo(
                                sorted.length == 0
                                        ? SampleTree.Extremes.NONE
                                        : new SampleTree.Extremes(sorted[0], sorted[sorted.length - 1]));
                assertThat(earlier.equals(all.subList(Math.max(0, i - capacity), i)))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"13, 87, 0, 100", "20.2, 21.9, 20, 22", "5, 5, 4, 6", "-3, 0.5, -3, 1", "NaN, NaN, 0, 1"})
    void withoutARangeTheScaleHasRoundEnds(double least, double greatest, double min, double max) {
        assertThat(RoundNumbers.around(least, greatest)).isEqualTo(new Scale(min, max));
    }

    @Test
    void theLegendTheScaleAndTheTimeAxisAreWrittenOut() {
        Plot plot = plot().series("In", samples(10, 20, 30))
                .limit(200 / 3.0)
                .range(0, 100)
                .unit("%")
                .span(600)
                .sampledEvery(Duration.ofSeconds(1));
        Bitmap picture = Bench.show(Geometry.pixels(128, 64), plot).picture();

        assertThat(List.of("In 30%", "100", "66.7", "-10min", "-5min")).allMatch(text -> contains(picture, text));
        assertThat(contains(picture, "-15min")).isFalse();
    }

    @Test
    void onCellsEachSeriesHasItsOwnLine() {
        Plot plot = plot().series("In", samples(0, 9, 9, 0, 9, Double.NaN, 9, 9))
                .series("Out", samples(9, 9, Double.NaN))
                .range(0, 9)
                .decimals(0)
                .span(7)
                .sampledEvery(Duration.ofMinutes(1));

        Bench.show(Geometry.characters(15, 3), plot).assertShows("""
                |In  _██_█ ██  9|
                |Out      ██  --|
                |    -7min  0   |
                """);
    }

    private static boolean contains(Bitmap picture, String text) {
        Bitmap wanted = new Bitmap(Font.small().width(text), Font.small().height() - 1);
        Font.small().draw(wanted.canvas(), text, 0, 0, Ink.SET);
        return IntStream.rangeClosed(0, picture.width() - wanted.width())
                .anyMatch(x -> IntStream.rangeClosed(0, picture.height() - wanted.height())
                        .anyMatch(y -> IntStream.range(0, wanted.height())
                                .allMatch(row -> picture.dots(x, y + row, wanted.width())
                                        == wanted.dots(0, row, wanted.width()))));
    }
}
