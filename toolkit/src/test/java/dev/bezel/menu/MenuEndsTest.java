package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MenuEndsTest {
    private static final Geometry SMALL = Geometry.characters(14, 2);

    private final Menu abc = menu("Sub", label("a"), label("b"), label("c"));
    private final List<String> unused = new ArrayList<>();

    private Bench inside(Geometry geometry, Menu submenu) {
        submenu.on(UP, () -> unused.add("up")).on(DOWN, () -> unused.add("down"));
        return Bench.show(geometry, menu("Top", submenu)).press(SELECT);
    }

    @Test
    void theBackRowIsAboveTheFirstAndKeysPastTheEndsAreLeftToOthers() {
        Bench lcd = inside(SMALL, abc);

        lcd.press(UP).assertShows("""
                |→Back        ↓|
                | a            |
                """);
        assertThat(unused).isEmpty();
        assertThat(lcd.press(UP).text()).contains("→Back");
        assertThat(lcd.press(DOWN).text()).contains("Sub", "→a");
        assertThat(lcd.press(DOWN, DOWN, DOWN).text()).contains("→c");
        assertThat(unused).containsExactly("up", "down");
        assertThat(lcd.press(UP, UP, UP, SELECT).text()).contains("Top", "→Sub");
    }

    @Test
    void aHeldKeyStopsBeforeTheBackRow() {
        assertThat(inside(SMALL, abc)
                        .press(DOWN)
                        .hold(UP, Duration.ofSeconds(2))
                        .text())
                .contains("→a");
    }

    @Test
    void theBackRowOfAScreenClosesItAndOnOneLineStandsAlone() {
        Bench lcd = Bench.show(Geometry.characters(8, 1), ui -> action("Go", () -> ui.open(abc)));

        lcd.press(SELECT, UP).assertShows("|→Back   |").press(SELECT).assertShows("|→Go     |");
    }

    @Test
    void aFirstScreenWrapsStraightRound() {
        Bench lcd = Bench.show(SMALL, abc.wrapping());

        assertThat(lcd.press(UP).text()).contains("→c");
        assertThat(lcd.press(DOWN).text()).contains("→a");
    }

    @Test
    void aSubmenuWrapsByWayOfItsBackRow() {
        Bench lcd = inside(SMALL, abc.wrapping());

        assertThat(lcd.press(UP).text()).contains("→Back");
        assertThat(lcd.press(UP).text()).contains("→c");
        assertThat(lcd.press(DOWN).text()).contains("→Back", " a");
        assertThat(lcd.press(DOWN).text()).contains("→a");
        assertThat(unused).isEmpty();
    }

    @Test
    void aHeldKeyDoesNotWrapAndHiddenEndsAreSkipped() {
        abc.add(label("hidden").visibleWhen(Value.of(false)));
        Bench lcd = Bench.show(SMALL, abc.wrapping());

        assertThat(lcd.hold(DOWN, Duration.ofSeconds(3)).text()).contains("→c");
        assertThat(lcd.hold(UP, Duration.ofSeconds(3)).text()).contains("→a");
        assertThat(lcd.press(UP).text()).contains("→c");
    }

    @Test
    void withoutATitleTheArrowsGoBesideTheRowsAndBackPushesThemDown() {
        Bench lcd = inside(SMALL, abc.untitled());

        lcd.assertShows("""
                |→a            |
                | b           ↓|
                """);
        lcd.press(UP).assertShows("""
                |→Back         |
                | a           ↓|
                """);
        lcd.press(DOWN, DOWN, DOWN).assertShows("""
                | b           ↑|
                |→c            |
                """);
    }

    @Test
    void anEmptySubmenuKeepsItsTitleAndCanBeLeftWithThreeKeys() {
        inside(Geometry.characters(9, 3), menu("Jobs")).assertShows("""
                |Jobs     |
                |→Back    |
                | (empty) |
                """);
        inside(Geometry.characters(13, 2), menu("Jobs")).assertShows("""
                |Jobs         |
                |→Back (empty)|
                """);
        inside(Geometry.characters(13, 1), menu("Jobs")).assertShows("|→Back        |");
        Bench narrow = inside(Geometry.characters(12, 2), menu("Jobs")).press(UP, DOWN);
        narrow.assertShows("""
                |Jobs        |
                |→Back       |
                """);
        assertThat(narrow.press(SELECT).text()).contains("Top");
    }

    @Test
    void addingAndRemovingShowWithoutAKey() {
        Widget last = label("b");
        Menu menu = menu("M", label("a"));
        Bench lcd = Bench.show(Geometry.characters(3, 3), menu);

        menu.add(last);
        assertThat(lcd.text()).contains("| b |");
        menu.remove(last);
        assertThat(lcd.text()).doesNotContain("b");
    }
}
