package dev.bezel.widget;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongTextTest {
    private static Bench line(int columns, Widget widget) {
        return Bench.show(Geometry.characters(columns, 1), widget);
    }

    @ParameterizedTest
    @CsvSource({
        "12500, 3, ###",
        "12500, 5, 12500",
        "Fan 12500, 7, Fan ###",
        "12.5, 2, ##",
        "12.5, 3, ###",
        "-12.56, 5, -12.#",
        "-5, 1, #",
        "12 500, 2, ##",
        "1.5E10, 3, 1.#",
        "07:30:15, 5, 07:##",
        "125 rpm, 5, 125 r",
        "Fan:125, 4, Fan:"
    })
    void aNumberIsWholeOrMarked(String text, int columns, String shown) {
        for (Widget widget : List.of(label(text), marquee(text), bigDigits(Value.of(text)))) {
            line(columns, widget).assertShows("|" + shown + "|");
        }
    }

    @Test
    void aRowMarksACutNumberInItsNameOrItsValue() {
        Bench.show(
                        Geometry.characters(8, 3),
                        menu("M", item("Cell 12", "4"), item("N", "123456789"), item("Cell 12", "4.125"))
                                .untitled())
                .assertShows("""
                |→Cell  4|
                | N #####|
                | # 4.125|
                """);
        line(9, action("Channel 12", () -> {})).assertShows("|→Channel |");
        line(10, action("Channel 12", () -> {})).assertShows("|→Channel #|");
    }

    @RepeatedTest(20)
    void onDotsACutNumberNeverLooksLikeAShorterOne(RepetitionInfo seed) {
        String number = String.valueOf(new Random(seed.getCurrentRepetition()).nextInt(10, 1_000_000));
        for (int width = 3; width < Font.proportional().width(number); width++) {
            Bitmap shown = Bench.show(Geometry.pixels(width, 8), label(number)).picture();
            assertThat(shown)
                    .isEqualTo(Bench.show(Geometry.pixels(width, 8), label("########"))
                            .picture());
        }
    }

    @Test
    void aNewTextRestsAtItsStartForAWholeSecondInALabelAndInARow() {
        State<String> song = State.of("First song with a long title");
        Bench marquee = line(8, marquee(song)).advance(Duration.ofMillis(2000));
        Bench row = line(9, action(song, () -> {})).advance(Duration.ofMillis(2000));

        song.set("Another tune with a long title");

        marquee.advance(Duration.ofMillis(990)).assertShows("|Another |");
        row.advance(Duration.ofMillis(990)).assertShows("|→Another |");
        marquee.advance(Duration.ofMillis(20)).assertShows("|nother t|");
    }

    @ParameterizedTest
    @CsvSource({"Up 9 s and the oven is hot, 0 s and", "Up 9 s and the oven is off, 0 s and"})
    void aTextWhoseReadingOrEndChangesGoesOnSliding(String first, String shown) {
        State<String> text = State.of(first);
        Bench lcd = line(7, marquee(text)).advance(Duration.ofMillis(2000));

        text.set("Up 10 s and the oven is hot");

        lcd.assertShows("|" + shown + "|");
    }
}
