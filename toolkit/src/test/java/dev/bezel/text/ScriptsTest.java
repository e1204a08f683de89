package dev.bezel.text;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.text.TestFonts.drawn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hebrew and Arabic are written as escapes or as single letters here, so that no editor reorders them. */
class ScriptsTest {
    private static final Font FONT = TestFonts.worldly();

    /** Capitals stand for Hebrew letters, as in Unicode's own examples. */
    private static String hebrew(String text) {
        StringBuilder mapped = new StringBuilder();
        text.chars().forEach(c -> mapped.append((char) (c >= 'A' && c <= 'Z' ? c - 'A' + 0x5D0 : c)));
        return mapped.toString();
    }

    private static String shown(Font font, String text) {
        return TestFonts.read(drawn(font, text), 2).get(0);
    }

    private static Bench lcd(int characters, int lines, Widget widget) {
        return Bench.show(Geometry.pixels(16 * characters, 3 * lines - 1), widget.font(FONT));
    }

    private static void assertShows(Bench lcd, String... lines) {
        assertThat(TestFonts.read(lcd.picture(), 3))
                .isEqualTo(Stream.of(lines).map(ScriptsTest::hebrew).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ABC | CBA",
                "ABC 12.5 DE | ED 12.5 CBA",
                "ABC live DE! | !ED live CBA",
                "song ABC DE 2 | song 2 ED CBA",
                "AB (CD) | (DC) BA",
                "A\u05B8B | BA\u05B8"
            })
    void hebrewRunsFromRightToLeftAmongLatinAndNumbers(String stored, String onTheGlass) {
        assertThat(shown(FONT, hebrew(stored))).isEqualTo(hebrew(onTheGlass));
    }

    @ParameterizedTest
    @CsvSource({
        "\u0628\u064A\u062A, \uFE96\uFEF4\uFE91", // Initial, medial and final.
        "\u0628\u0627\u0628, \uFE8F\uFE8E\uFE91", // An alef does not join the next letter.
        "\u0633\u0644\u0627\u0645, \uFEE1\uFEFC\uFEB3", // Lam and alef are one glyph.
        "\u0628\u064E\u062A, \uFE96\uFE91\u064E", // A vowel mark does not part two letters.
        "\u0628\u200C\u062A, \uFE95\uFE8F", // A non-joiner does.
        "\u067E\u06CC, \uFBFD\uFB58" // Persian.
    })
    void arabicLettersJoin(String stored, String onTheGlass) {
        assertThat(shown(FONT, stored)).isEqualTo(onTheGlass);
    }

    @Test
    void arabicStaysReadableInAFontWithoutJoinedForms() {
        assertThat(shown(TestFonts.numbered("\u0633\u0644\u0627\u0645"), "\u0633\u0644\u0627\u0645"))
                .isEqualTo("\u0645\u0627\u0644\u0633");
    }

    @Test
    void aLineThatIsCutKeepsItsStart() {
        assertShows(lcd(4, 1, label(hebrew("ABCDEFG"))), "DCBA");
        assertShows(lcd(6, 1, label(hebrew("AB 12500"))), "### BA");
        assertShows(lcd(4, 1, label(hebrew("ABCDEFG")).ellipsized()), "…CBA");

        Bitmap narrow = new Bitmap(32, 2);
        FONT.draw(narrow.canvas(), hebrew("ABCD"), 0, 0, Ink.SET);
        assertThat(TestFonts.read(narrow, 2)).containsExactly(hebrew("BA"));
    }

    @Test
    void aHebrewMarqueeSlidesToTheRight() {
        Bench lcd = lcd(4, 1, marquee(hebrew("ABCDEF")));
        assertShows(lcd, "DCBA");
        assertShows(lcd.advance(Duration.ofMillis(1000 + 7 * 60)), "EDCB");
        assertShows(lcd.advance(Duration.ofMillis(8 * 60)), "FEDC");
    }

    @Test
    void aHebrewParagraphStartsAtTheTopRightAndKeepsItsDirection() {
        assertShows(lcd(7, 3, paragraph(hebrew("ABC DEF usb GH\nplain"))), "FED CBA", "·HG usb", "plain··");
    }

    @Test
    void arabicIsWrappedByTheWidthOfItsJoinedForms() {
        String word = "\u0633\u0644\u0627\u0645";
        assertThat(FONT.wrap(word + " " + word, 7 * 16)).hasSize(1);
    }

    @Test
    void chineseAndJapaneseWrapAnywhereButBeforePunctuation() {
        assertThat(FONT.wrap("春眠不觉晓，处处闻啼鸟。", 5 * 16)).containsExactly("春眠不觉", "晓，处处闻", "啼鸟。");
        assertThat(FONT.wrap("春眠「不觉」", 3 * 16)).containsExactly("春眠", "「不", "觉」");
        assertThat(FONT.wrap("ははきょう", 3 * 16)).containsExactly("はは", "きょう");
        assertThat(FONT.wrap("a 春眠不 usb春", 4 * 16)).containsExactly("a 春眠", "不", "usb春");
    }

    @Test
    void aHyphenServesOnlyAWordThatIsLongerThanALine() {
        assertThat(FONT.wrap("No Wi-Fi", 7 * 16)).containsExactly("No", "Wi-Fi");
        assertThat(FONT.wrap("self-cleaning", 9 * 16)).containsExactly("self-", "cleaning");
        assertThat(FONT.wrap("one\u200Btwo", 5 * 16)).containsExactly("one\u200B", "two");
    }

    @RepeatedTest(20)
    void noLineOfChineseIsTooWideOrStartsWithPunctuation(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        String text = random.ints(40, 0, 5)
                .mapToObj(List.of("春", "眠不", "晓，", "鸟。", "「处」")::get)
                .collect(Collectors.joining());
        int width = 16 * (3 + random.nextInt(8));

        List<String> lines = FONT.wrap(text, width);

        assertThat(String.join("", lines)).isEqualTo(text);
        assertThat(lines).allMatch(line -> FONT.width(line) <= width && !line.matches("[，。」].*|.*「"));
    }

    @Test
    void textThatDoesNotFitCanEndInAnEllipsis() {
        assertShows(lcd(6, 1, label("abcdef").ellipsized()), "abcdef");
        assertShows(lcd(6, 1, label("abcd efg").ellipsized()), "abcd…·");
        assertShows(lcd(6, 1, label("ab 12500").ellipsized()), "ab…···");
        assertShows(lcd(6, 2, paragraph("one two three four").ellipsized()), "one···", "two…··");
        Bench.show(Geometry.characters(8, 1), label("Temperature").ellipsized()).assertShows("|Tempera…|");
    }
}
