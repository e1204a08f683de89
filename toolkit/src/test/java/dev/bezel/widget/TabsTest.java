package dev.bezel.widget;

import static dev.bezel.Widgets.frame;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.picture;
import static dev.bezel.Widgets.tabs;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.input.NamedKey;
import dev.bezel.state.State;
import org.junit.jupiter.api.Test;

class TabsTest {
    private final State<Integer> gain = State.of(3);
    private final State<Boolean> expert = State.of(true);
    private final Tabs tabs = tabs().tab("In", number("Gain", gain))
            .tab("Out", label("Line").visibleWhen(expert))
            .tab("Network", label("Off"));
    private final Bench lcd = Bench.show(Geometry.characters(14, 2), tabs);

    @Test
    void theStripScrollsToTheChosenTab() {
        lcd.assertShows("""
                |→[In] Out    >|
                | Gain        3|
                """);
        lcd.press(DOWN, DOWN, DOWN).assertShows("""
                |→[Network]   <|
                |Off           |
                """);
        assertThat(tabs.selected().get()).isEqualTo(2);
    }

    @Test
    void selectGoesIntoAPageAndBackOrUpLeavesIt() {
        lcd.press(SELECT).assertShows("""
                | [In] Out    >|
                |→Gain        3|
                """);
        assertThat(lcd.press(BACK).text()).startsWith("|→[In]");
        assertThat(lcd.press(SELECT, UP).text()).startsWith("|→[In]");
        assertThat(lcd.press(DOWN, SELECT).text())
                .as("a page with nothing to focus")
                .startsWith("|→In [Out]");
    }

    @Test
    void leftAndRightChangeTheTabExceptDuringAnEdit() {
        lcd.press(SELECT, SELECT, UP).press(NamedKey.RIGHT);
        assertThat(gain.get()).isEqualTo(4);
        assertThat(tabs.selected().get()).isZero();

        assertThat(lcd.press(NamedKey.RIGHT).text()).contains("[Out]", "Line");
    }

    @Test
    void theAppChoosesATabAndAHiddenOneIsSkipped() {
        tabs.selected().set(1);
        assertThat(lcd.text()).contains("[Out]");
        expert.set(false);
        assertThat(lcd.text()).contains("[In] Network");
        assertThat(lcd.press(DOWN).text()).contains("[Network]");
    }

    @Test
    void aFrameIsALineOnCellsAndABoxOnDots() {
        Bench.show(Geometry.characters(8, 2), frame("Pump", label("9 bar"))).assertShows("""
                |-Pump---|
                |9 bar   |
                """);
        Bench.show(Geometry.characters(8, 1), frame("Pump", label("9 bar"))).assertShows("|9 bar   |");
        Bench.show(Geometry.pixels(14, 8), frame(picture(Bitmap.of("##", "##", "##")), picture(Bitmap.of("####"))))
                .assertShows("""
                        .....##.......
                        .##..##..####.
                        #....##......#
                        #............#
                        #..####......#
                        #............#
                        #............#
                        .############.
                        """);
    }
}
