package dev.bezel.text;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.frame;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.text.TestFonts.drawn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingGlyphsTest {
    private static final Font ASCII = TestFonts.numbered(
            IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).collect(Collectors.joining()));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Của Hiện Tại | Cua Hien Tai",
                "Łódź Đà Nẵng | Lodz Da Nang",
                "ＡＢＣ１２！ | ABC12!",
                "ﬁn™ ㎏ № | finTM kg No",
                "10⁵ 10⁻³ m² CO₂ | 10^5 10^-3 m2 CO2",
                "1½ ¾ 10₂ | 1 1/2 3/4 10 2",
                "−5 –6 ‒7 －8 | -5 -6 -7 -8",
                "“It’s” | \"It's\"",
                "x\u0301 | x",
                "\u0663\u0664 | 34"
            })
    void aCharacterWithoutAGlyphShowsAsWhatItStandsFor(String text, String shown) {
        assertThat(TestFonts.read(drawn(ASCII, text), 2)).containsExactly(shown);
    }

    @Test
    void aPowerIsRaisedWholeOrSpelledOutWhole() {
        Bench.show(Geometry.characters(14, 2), column(label("10²⁵ 2¹⁰"), label("10⁻³ 10²³")))
                .assertShows("""
                        |10^25 2^10    |
                        |10^-3 10²³    |
                        """);
        assertThat(TestFonts.numbered("0123456789").canDraw("10⁵")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"10⁵⁵, ####", "10⁵, ##", "1½, #", "1⅓, ###"})
    void aNumberThatLosesItsPowerOrFractionIsMarkedAsCut(String text, String shown) {
        Bench.show(Geometry.characters(shown.length(), 1), label(text)).assertShows("|" + shown + "|");
    }

    @Test
    void powersAndFractionsNeverMakeAWrappedLineTooWide() {
        Random random = new Random(1);
        String characters = "10 a²³⁵⁻½⅓₂";
        for (int trial = 0; trial < 300; trial++) {
            String text = random.ints(20, 0, characters.length())
                    .mapToObj(i -> characters.substring(i, i + 1))
                    .collect(Collectors.joining());

            assertThat(Font.proportional().wrap(text, 50))
                    .allMatch(line -> Font.proportional().width(line) <= 50);
        }
    }

    @Test
    void aCharacterPanelKeepsAsMuchOfALetterAsItCan() {
        Bench.show(Geometry.characters(8, 2), column(label("Hiện ớ"), label("ひらがな")))
                .assertShows("""
                        |Hiên ó  |
                        |ヒラカ゛ナ   |
                        """);
    }

    @Test
    void aLabelShowsItsPlainTextOnlyWhereItWouldHaveBoxes() {
        State<String> title = State.of("Калинка");
        Bench lcd = Bench.show(Geometry.characters(9, 1), label(title).orText(Value.of("Mo Li Hua")));
        lcd.assertShows("|Калинка  |");
        title.set("茉莉花");
        lcd.assertShows("|Mo Li Hua|");
    }

    @Test
    void aSignIsNeverTurnedIntoItsOpposite() {
        assertThat(drawn(ASCII, "≠")).isEqualTo(drawn(ASCII, "😀"));
    }

    @Test
    void everyCharacterDrawsAsSomething() {
        for (int character = 0; character < 0x20000; character += character < 0x3400 ? 1 : 7) {
            assertThat(ASCII.width(Character.toString(character))).isBetween(0, 20 * 16);
        }
    }

    @Test
    void bigDigitsTakeAnyMinusAndAnyDigits() {
        for (Geometry geometry : List.of(Geometry.characters(20, 2), Geometry.pixels(128, 32))) {
            assertThat(Bench.show(geometry, bigDigits(Value.of("−１．5℃"))).picture())
                    .isEqualTo(
                            Bench.show(geometry, bigDigits(Value.of("-1.5°C"))).picture());
        }
    }

    @Test
    void ownSignsAreNoBoxesInAnyFont() {
        for (int height : new int[] {6, 9, 20}) {
            Font bare = TestFonts.blocks(height - 1, height, 4, Map.of('A', new Rect(0, 0, 3, 3)));
            assertThat(Stream.of("↵", "←", "→", "↑", "↓", "↕", "°", "…", "[", "]", ">", "#", "😀")
                            .map(sign -> drawn(bare, sign)))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void orElseTakesWhatAFontLacksFromAnotherOnOneBaseline() {
        Font low = TestFonts.blocks(2, 4, 3, Map.of('a', new Rect(0, 0, 2, 2), 'p', new Rect(0, 0, 2, 4)));
        Font tall = TestFonts.blocks(4, 4, 2, Map.of('a', new Rect(0, 0, 1, 1), 'I', new Rect(0, 0, 1, 4)));

        assertThat(drawn(low.orElse(tall), "aIp")).hasToString("""
                ...#....
                ...#....
                ##.#.##.
                ##.#.##.
                .....##.
                .....##.
                """);
        assertThat(low.orElse(tall).characters()).containsExactly("I", "a", "p");
    }

    @Test
    void aTighterLineKeepsTheBaselineAndKnowsItsOverhang() {
        Font tight =
                TestFonts.blocks(5, 8, 2, Map.of('I', new Rect(0, 2, 1, 4))).withLine(3, 1);

        assertThat(drawn(tight, "I")).isEqualTo(Bitmap.of("#.", "#.", "#.", "#."));
        assertThat(tight.withLine(1, 0).overhang()).isGreaterThanOrEqualTo(2);
    }

    @Test
    void captionsInOtherScriptsTakeTheThemesFont() {
        Font chinese = TestFonts.blocks(9, 11, 12, Map.of('国', new Rect(0, 0, 11, 11)));
        for (Widget captioned : List.of(
                frame("国", spacer()),
                menu("", action("国", () -> {}), action("A", () -> {}), action("B", () -> {}))
                        .asTiles()
                        .focusOn(1))) {
            Bench lcd = Bench.show(Geometry.pixels(128, 64), ui -> {
                ui.pixelTheme(new ApplianceTheme().orElse(chinese));
                return captioned;
            });
            assertThat(lcd.picture()
                            .toString()
                            .lines()
                            .filter(row -> row.contains("..###########.."))
                            .count())
                    .isGreaterThanOrEqualTo(11);
        }
    }

    @Test
    void orElseKeepsEachFontsOwnSpacingAndComesBeforeStandIns() {
        Font other = TestFonts.blocks(7, 8, 4, Map.of('ệ', new Rect(0, 0, 3, 7)));
        Font both = Font.proportional().orElse(other);

        assertThat(drawn(both, "Hi")).isEqualTo(drawn(Font.proportional(), "Hi"));
        assertThat(drawn(both, "ệệ").toString()).startsWith("###.###\n");
        assertThat(drawn(other.orElse(Font.proportional()), "ii").toString()).startsWith("#.#.\n");
    }
}
