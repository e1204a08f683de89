package dev.bezel.widget;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.stack;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void rowsAndColumnsShareSpareCellsByWeight() {
        Widget screen = column(
                row(label("a"), spacer(), label("b")),
                row(bar(Value.of(100)).grow(), label("|"), bar(Value.of(0)).grow(2)),
                spacer(),
                row(label("x"), label("y")).gap(12));

        Bench.show(Geometry.characters(10, 4), screen).assertShows("""
                |a        b|
                |███|______|
                |          |
                |x  y      |
                """);
    }

    @Test
    void aStackAlignsEachChildInTheWholeSpace() {
        Widget screen = stack(
                label("nw"),
                label("mid").align(Align.CENTER, Align.CENTER),
                label("se").align(Align.END, Align.END));

        Bench.show(Geometry.characters(8, 3), screen).assertShows("""
                |nw      |
                |  mid   |
                |      se|
                """);
    }

    @Test
    void paddingIsWholeCellsOnCharacters() {
        Widget screen = column(label("four").padding(4), label("eight").padding(8));

        Bench.show(Geometry.characters(8, 4), screen).assertShows("""
                |four    |
                |        |
                | eight  |
                |        |
                """);
    }

    @Test
    void paddingAndGapsAreDotsOnPixels() {
        Widget screen = row(label("HI"), bar(Value.of(50)).grow()).gap(2).padding(1);

        Bench.show(Geometry.pixels(27, 10), screen).assertShows("""
                ...........................
                .#...#.###..##############.
                .#...#..#...#............#.
                .#...#..#...#.#####......#.
                .#####..#...#.#####......#.
                .#...#..#...#.#####......#.
                .#...#..#...#............#.
                .#...#.###..##############.
                ...........................
                ...........................
                """);
    }

    @Test
    void aLongerLabelPushesItsNeighbour() {
        State<String> text = State.of("a");
        Bench lcd = Bench.show(Geometry.characters(6, 1), row(label(text), label("!")));

        text.set("long");
        lcd.assertShows("|long! |");
        text.set("far too long");
        lcd.assertShows("|far to|");
    }

    @Test
    void barsAreExactToTheDotAndStopAtTheirEnds() {
        Widget bars = column(
                bar(Value.of(17)).range(10, 30), bar(Value.of(-5)), bar(Value.of(1e9)), bar(Value.of(Double.NaN)));

        Bench.show(Geometry.characters(4, 4), bars).assertShows("""
                |█▎__|
                |____|
                |████|
                |____|
                """);
    }

    @Test
    void oneWidgetInTwoPlacesIsExplained() {
        Widget twice = label("x");

        assertThatIllegalStateException()
                .isThrownBy(() -> Bench.show(Geometry.characters(4, 1), row(twice, twice)))
                .withMessageContaining("Label is in two places");
    }
}
