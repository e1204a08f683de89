package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.text.Font;
import dev.bezel.theme.PixelTheme;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowPanelTest {
    private static Bench after(Geometry geometry, Font font, Consumer<Ui> call) {
        return Bench.show(geometry, ui -> {
                    ui.pixelTheme(new PixelTheme(font));
                    return menu("M", action("Go", () -> call.accept(ui)));
                })
                .press(SELECT);
    }

    /** Tells whether all of a text's dots are somewhere in the picture. */
    private static boolean shows(Bench lcd, Font font, String text) {
        Bitmap word = new Bitmap(font.width(text), font.height());
        font.draw(word.canvas(), text, 0, 0, Ink.SET);
        Bitmap picture = lcd.picture();
        return IntStream.rangeClosed(0, picture.height() - word.height())
                .anyMatch(top -> IntStream.rangeClosed(0, picture.width() - word.width())
                        .anyMatch(left -> IntStream.range(0, word.height())
                                .allMatch(y ->
                                        picture.dots(left, top + y, word.width()) == word.dots(0, y, word.width()))));
    }

    @ParameterizedTest
    @CsvSource({"128, false", "64, false", "128, true", "96, true"})
    void theTextIsWholeAtEveryHeight(int width, boolean large) {
        Font font = large ? Font.large() : Font.proportional();
        List<Consumer<Ui>> calls = List.of(
                ui -> ui.confirm("Jog?", () -> {}),
                ui -> ui.message("Jog?"),
                ui -> ui.toast("Jog?"),
                ui -> ui.overlay(label("Jog?"), Duration.ofSeconds(1)));
        for (int height = font.height(); height <= 64; height++) {
            for (Consumer<Ui> call : calls) {
                assertThat(shows(after(Geometry.pixels(width, height), font, call), font, "Jog"))
                        .as("call %d at a height of %d", calls.indexOf(call), height)
                        .isTrue();
            }
        }
    }

    @Test
    void aQuestionCanBeAnsweredAtEveryHeight() {
        AtomicInteger yes = new AtomicInteger();
        for (int height = 8; height < 48; height++) {
            after(Geometry.pixels(96, height), Font.large(), ui -> ui.confirm("Jog?", yes::incrementAndGet))
                    .press(DOWN, SELECT);
        }

        assertThat(yes).hasValue(40);
    }

    @Test
    void aShortLineHasRoomForOnlyTheFocusedButton() {
        after(Geometry.characters(8, 1), Font.large(), ui -> ui.confirm("Jog?", () -> {}))
                .assertShows("|Jog?→No |")
                .press(DOWN)
                .assertShows("|Jog?→Yes|");
    }

    @Test
    void aToastReachesItsLastPageBeforeItGoes() {
        after(Geometry.characters(8, 1), Font.large(), ui -> ui.toast("Nozzle cleaned again"))
                .advance(Duration.ofMillis(2000))
                .assertShows("| again  |");
    }
}
