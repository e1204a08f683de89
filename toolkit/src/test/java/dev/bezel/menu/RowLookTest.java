package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.PixelTheme;
import dev.bezel.widget.Icon;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowLookTest {
    private static final Geometry DOTS = Geometry.pixels(100, 30);

    private static boolean hasIcon(Bench lcd, Icon icon, int column, int line) {
        Bitmap cell = new Bitmap(5, 8);
        cell.canvas().blit(lcd.picture(), -5 * column, -8 * line, Ink.SET);
        return cell.equals(icon.bitmap());
    }

    @Test
    void iconsStandBeforeNamesAndFollowTheirValues() {
        State<Icon> sign = State.of(Icon.PLAY);
        State<Boolean> ringing = State.of(true);
        Bench lcd = Bench.show(
                Geometry.characters(10, 4),
                menu(
                                "M",
                                item("Now", "12").icon(sign),
                                menu("Sub").icon(Icon.LOCK),
                                toggle("T", ringing).icon(Icon.BELL, ringing),
                                action("Go", () -> {}).icon(Icon.DROP))
                        .untitled());
        assertThat(List.of(
                        hasIcon(lcd, Icon.PLAY, 1, 0),
                        hasIcon(lcd, Icon.LOCK, 1, 1),
                        hasIcon(lcd, Icon.BELL, 1, 2),
                        hasIcon(lcd, Icon.DROP, 1, 3)))
                .containsOnly(true);

        sign.set(Icon.PAUSE);
        ringing.set(false);

        assertThat(hasIcon(lcd, Icon.PAUSE, 1, 0)).isTrue();
        assertThat(lcd.text()).contains(" Now  12|", " Sub   >|", "|   T   Off|");
    }

    @ParameterizedTest
    @CsvSource({
        "21, F, →F      __________  0",
        "21, Fan speed, →Fan speed _______  0",
        "21, A very long name, →A very long _____  0",
        "5, F, →_  0",
        "4, F, →  0"
    })
    void aGaugeTakesWhatTheNameLeavesBetweenAQuarterAndAHalf(int columns, String name, String line) {
        Bench.show(Geometry.characters(columns, 1), slider(name, State.of(0))).assertShows("|" + line + "|");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "30, true", "100, true", "0, false", "30, false", "100, false"})
    void aFocusedBarHasTheSameDotsAsAnUnfocusedOne(int level, boolean isSlider) {
        Bench lcd =
                Bench.show(DOTS, menu("M", isSlider ? slider("F", State.of(level)) : bar(Value.of(level)), label("x")));
        Bitmap focused = lcd.picture();
        Bitmap unfocused = lcd.press(DOWN).picture();

        for (int y = 11; y < 18; y++) {
            assertThat(focused.dots(36, y, 40)).as("row %d", y).isEqualTo(unfocused.dots(36, y, 40));
        }
        assertThat(focused.get(0, 14)).isTrue();
        assertThat(lcd.press(UP).picture()).isEqualTo(focused);
    }

    @Test
    void aMarkThatDoesNotInvertLeavesTheBarAlone() {
        Bench lcd = Bench.show(DOTS, ui -> {
            ui.pixelTheme(new PixelTheme() {
                @Override
                public void paint(Canvas canvas, Decoration decoration) {}
            });
            return menu("M", slider("F", State.of(20)), bar(Value.of(20)));
        });

        assertThat(lcd.picture()).isEqualTo(lcd.press(DOWN).picture());
    }
}
