package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MenuTest {
    private final State<Integer> target = State.of(21);
    private final State<Boolean> heating = State.of(true);
    private final State<Integer> fan = State.of(40);
    private final Widget thermostat = menu(
            "Thermostat",
            item("Room", Value.of("18°C")),
            number("Target", target).range(5, 22).unit("°C"),
            toggle("Heating", heating),
            menu(
                    "Fan",
                    number("Speed", fan).range(0, 100).step(10).unit("%"),
                    bar(fan),
                    action("Stop", () -> fan.set(0))));

    @Test
    void scrollsUnderItsTitleAndStopsAtTheEnds() {
        Bench lcd = Bench.show(Geometry.characters(16, 3), thermostat);

        lcd.press(UP).assertShows("""
                |Thermostat     ↓|
                |→Room       18°C|
                | Target     21°C|
                """);
        lcd.press(DOWN, DOWN, DOWN, DOWN, UP).assertShows("""
                |Thermostat     ↑|
                |→Heating      On|
                | Fan           >|
                """);
    }

    @Test
    void anEditIsStoredOnceOnSelect() {
        List<Integer> stored = new ArrayList<>();
        target.subscribe(() -> stored.add(target.get()));
        Bench lcd = Bench.show(Geometry.characters(16, 2), thermostat);

        lcd.press(DOWN, SELECT, UP, UP).assertShows("""
                |Thermostat      |
                |→Target   [22°C]|
                """);
        lcd.press(DOWN, DOWN, SELECT);

        assertThat(stored).containsExactly(20);
    }

    @Test
    void backDiscardsAnEditAndStaysInTheSubmenu() {
        Bench lcd = Bench.show(Geometry.characters(16, 2), thermostat);

        lcd.press(DOWN, DOWN, DOWN, SELECT, SELECT, UP, BACK).assertShows("""
                |Fan            ↓|
                |→Speed       40%|
                """);
    }

    @Test
    void aSubmenuOpensAtItsTopAndReturnsToItsRow() {
        Bench lcd = Bench.show(Geometry.characters(16, 4), thermostat);

        lcd.press(DOWN, DOWN, SELECT, DOWN, SELECT, DOWN, DOWN, SELECT, BACK).assertShows("""
                |Thermostat     ↑|
                | Target     21°C|
                | Heating     Off|
                |→Fan           >|
                """);
        lcd.press(SELECT).assertShows("""
                |Fan             |
                |→Speed        0%|
                | _______________|
                | Stop           |
                """);
    }

    @Test
    void onOneShortLineTheTitleGoesAndTheValueStays() {
        Bench.show(Geometry.characters(8, 1), thermostat).press(DOWN).assertShows("|→Ta 21°C|");
    }

    @Test
    void steppingStopsAtTheLimitsOfAnInt() {
        Bench lcd = Bench.show(
                Geometry.characters(16, 1),
                number("N", State.of(Integer.MAX_VALUE - 1)).step(9));

        lcd.press(SELECT, UP).assertShows("|→N  [2147483647]|");
    }

    @Test
    void anEmptyMenuIgnoresKeys() {
        Bench.show(Geometry.characters(7, 2), menu("Empty"))
                .press(DOWN, SELECT, BACK)
                .assertShows("""
                |Empty  |
                |(empty)|
                """);
    }

    @Test
    void onPixelsTheFocusIsInverseAndAScrollBarShowsThatThereIsMore() {
        Bench lcd = Bench.show(Geometry.pixels(19, 28), menu("T", label("1"), label("2"), label("3")));

        lcd.press(DOWN, DOWN).assertShows("""
                ..#####............
                ....#..............
                ....#..............
                ....#..............
                ....#..............
                ....#..............
                ....#..............
                ...................
                #.#.#.#.#.#.#.#.#.#
                ...................
                ...................
                ...###...........#.
                ..#...#............
                ......#..........#.
                .....#.............
                ....#............#.
                ...#...............
                ..#####.........###
                ................###
                .#############..###
                ##.....########.###
                #####.#########.###
                ####.##########.###
                #####.#########.###
                ######.########.###
                ##.###.########.###
                ###...#########.###
                .#############..###
                """);
    }

    @Test
    void aBackwardsRangeIsRefusedWithTheFix() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> number("Target", target).range(30, 5))
                .withMessageContaining("range(5, 30)");
    }
}
