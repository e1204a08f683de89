package dev.bezel.widget;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.grid;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.pages;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.sparkline;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.CellTheme;
import dev.bezel.theme.PixelTheme;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WidgetsTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);

    @Test
    void theFocusMovesThroughAGridAndOutOfAMenuAndOffWhatIsHidden() {
        State<Boolean> shown = State.of(true);
        Widget screen = column(
                grid(2, action("a", () -> {}), label("-"), action("b", () -> {}), action("c", () -> {})),
                menu("M", label("d")).grow(),
                action("e", () -> {}).visibleWhen(shown));
        Bench lcd = Bench.show(Geometry.characters(7, 5), screen);

        lcd.press(DOWN, DOWN).assertShows("""
                | a  -  |
                | b  →c |
                |M      |
                | d     |
                | e     |
                """);
        assertThat(lcd.press(DOWN, DOWN, DOWN).text()).containsOnlyOnce("→").contains("→e");
        shown.set(false);
        assertThat(lcd.text()).containsOnlyOnce("→").contains("→d");
        assertThat(lcd.press(UP).text()).containsOnlyOnce("→").contains("→c");
    }

    @Test
    void aParagraphWrapsAndScrollsByLines() {
        Bench lcd = Bench.show(Geometry.characters(10, 2), paragraph("Open the door, then wait.\nUnbelievably."));

        lcd.press(DOWN).assertShows("""
                |door,    ↑|
                |then     ↓|
                """);
        lcd.press(DOWN, DOWN, DOWN, DOWN).assertShows("""
                |Unbelieva↑|
                |bly.      |
                """);
    }

    @Test
    void aMarqueeRestsSlidesAndStartsAgain() {
        Bench lcd = Bench.show(Geometry.characters(4, 1), marquee("abcdef"));

        lcd.advance(Duration.ofMillis(990)).assertShows("|abcd|");
        lcd.advance(Duration.ofMillis(100)).assertShows("|bcde|");
        lcd.advance(Duration.ofMillis(1100)).assertShows("|cdef|");
        lcd.advance(Duration.ofMillis(300)).assertShows("|abcd|");
    }

    @Test
    void verticalAndCentreZeroBarsAreExactToTheDotOnCells() {
        Widget bars = row(
                bar(Value.of(37.5)).vertical(),
                bar(Value.of(-30)).aroundZero(100).grow());

        Bench.show(Geometry.characters(5, 1), bars).assertShows("""
                ............###..........
                ............###..........
                ............###..........
                ............###..........
                ............###..........
                #####.......###..........
                #####.......###..........
                #########################
                """);
    }

    @Test
    void bigDigitsBecomeTextWhereTheyDoNotFit() {
        Bench.show(Geometry.characters(8, 2), bigDigits(Value.of("40s"))).assertShows("""
                |█▒█ █▒█ |
                |  █ █▒█s|
                """);
        Bench.show(Geometry.characters(8, 1), bigDigits(Value.of("40s"))).assertShows("|40s     |");
    }

    @Test
    void aSparklineGrowsFromTheLeftAndLeavesGaps() {
        Widget line = sparkline(Value.of(List.of(0.0, 2.0, Double.NaN, 1.0))).span(5);

        Bench.show(Geometry.pixels(9, 3), line).assertShows("""
                ..#......
                .#....#..
                #........
                """);
    }

    @Test
    void pagesTurnAndStopAtTheEnds() {
        Bench lcd = Bench.show(Geometry.characters(4, 1), pages(label("one"), label("two"), label("end")));

        lcd.press(UP, DOWN).assertShows("|two↕|").press(DOWN, DOWN).assertShows("|end↑|");
    }

    @Test
    void aThemeOfYourOwnCountsOnItsKindOfPanelOnly() {
        App app = ui -> {
            ui.pixelTheme(new PixelTheme(Font.large()));
            ui.cellTheme(font -> new CellTheme(font) {
                @Override
                public String editing(String text) {
                    return "<" + text + ">";
                }
            });
            return menu("M", number("N", State.of(1)));
        };

        assertThat(Bench.show(SMALL, app).press(SELECT).text()).contains("<1>");
        assertThat(Bench.show(Geometry.pixels(64, 64), app).picture().dots(0, 16, 5))
                .isEqualTo(0b10101);
    }

    @Test
    void aColumnScrollsToTheButtonThatHasTheFocus() {
        Bench lcd = Bench.show(
                Geometry.characters(7, 2),
                column(label("Go"), action("One", () -> {}), action("Two", () -> {}), action("Three", () -> {})));

        lcd.press(DOWN).assertShows("""
                | One  ↑|
                |→Two  ↓|
                """);
        lcd.press(UP).assertShows("""
                |Go     |
                |→One  ↓|
                """);
    }
}
