package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.checkBox;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.radio;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TilesAndOptionsTest {
    private final List<String> chosen = new ArrayList<>();

    private Menu home(int count) {
        return menu(
                        "Home",
                        IntStream.range(0, count)
                                .mapToObj(i -> action("Tile " + i, () -> chosen.add("Tile " + i))
                                        .icon(Symbol.values()[i]))
                                .toList())
                .asTiles();
    }

    @Test
    void tilesScrollByLinesAndGiveUpTheTitleForASecondOne() {
        Bench.show(Geometry.pixels(128, 60), home(8))
                .turn(7)
                .press(SELECT)
                .assertMatches(Path.of("src/test/resources/pictures/tiles.txt"));
        assertThat(chosen).containsExactly("Tile 7");
    }

    @Test
    void hiddenTilesDoNotCostTheTitle() {
        List<Widget> tiles = IntStream.range(0, 8)
                .mapToObj(i ->
                        action("Tile " + i, () -> {}).icon(Symbol.values()[i]).visibleWhen(Value.of(i < 3)))
                .toList();

        assertThat(Bench.show(Geometry.pixels(128, 60), menu("Home", tiles).asTiles())
                        .picture())
                .isEqualTo(Bench.show(Geometry.pixels(128, 60), home(3)).picture());
    }

    @Test
    void tilesAreRowsOnCellsAlsoBesideAGraphicPanel() {
        Menu menu = menu("Home", action("Brew", () -> {}).icon(Symbol.CUP.exceptOnCells()))
                .asTiles();
        try (WidgetTree dots = new WidgetTree(menu, Geometry.pixels(128, 64));
                WidgetTree cells = dots.newView(Geometry.characters(8, 2))) {
            dots.paint();
            cells.paint();
            assertThat(TextPicture.of(cells.picture(), Geometry.characters(8, 2)))
                    .isEqualTo("""
                    |Home    |
                    |→Brew   |
                    """);
        }
    }

    @Test
    void checkBoxesFlipAndRadioRowsExcludeEachOther() {
        State<Boolean> beep = State.of(false);
        State<String> unit = State.of("C");
        Bench.show(
                        Geometry.characters(12, 3),
                        menu("", checkBox("Beep", beep), radio("Celsius", unit, "C"), radio("Kelvin", unit, "K"))
                                .untitled())
                .press(SELECT, DOWN, DOWN, SELECT, SELECT)
                .assertShows("""
                        | Beep    [x]|
                        | Celsius ( )|
                        |→Kelvin  (*)|
                        """);
        assertThat(List.of(beep.get(), unit.get())).isEqualTo(List.of(true, "K"));
    }
}
