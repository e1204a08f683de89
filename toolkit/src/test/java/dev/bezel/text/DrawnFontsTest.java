package dev.bezel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DrawnFontsTest {
    private static final Font SMALL = BuiltInFonts.Small.FONT;
    private static final Font TEXT = BuiltInFonts.Text.FONT;
    private static final Font BOLD = BuiltInFonts.Bold.FONT;
    private static final List<Font> ALL = List.of(SMALL, TEXT, BOLD);

    private static final String LATIN = range(' ', '~') + range('¡', '¬') + range('®', 'ſ') + "ȘșȚț";
    private static final String GREEK = "Ά" + range('Έ', 'ώ');
    private static final String CYRILLIC = range('Ѐ', 'џ') + "Ґґ";
    private static final String VIETNAMESE = "ƠơƯư" + range('Ạ', 'ỹ');
    private static final String SIGNS = "…–—−‘’‚“”„•€№‰←→↑↓↕↵✓";

    @Test
    void eachFontCoversItsScripts() {
        for (Font font : ALL) {
            String wanted = LATIN + GREEK + CYRILLIC + SIGNS + (font == SMALL ? "" : VIETNAMESE);
            assertThat(font.characters())
                    .doesNotHaveDuplicates()
                    .containsAll(each(wanted).toList());
        }
    }

    @Test
    void aCapitalKeepsItsHeightUnderAnAccent() {
        assertThat(picture(TEXT, "Čč Ąg")).isEqualTo(Bitmap.parse("""
                .#.#....................
                ..#....#.#..............
                .###....#......###......
                #...#.........#...#.....
                #......###....#...#..###
                #.....#.......#...#.#..#
                #.....#.......#####.#..#
                #...#.#.......#...#.#..#
                .###...###....#...#..###
                .................#.....#
                .................##..##.
                """));
    }

    @Test
    void theLettersAndDigitsOfAScriptAllDifferInTheTextAndBoldFaces() {
        for (Font font : List.of(TEXT, BOLD)) {
            assertThat(alike(font, LATIN + VIETNAMESE)).containsExactly("ÐĐ"); // The same shape in any font.
            assertThat(alike(font, GREEK + "0123456789")).isEmpty();
            assertThat(alike(font, CYRILLIC + "0123456789")).isEmpty();
        }
    }

    /** Three columns cannot tell a tilde from a macron, nor a breve from a caron. */
    @Test
    void theSmallFaceConfusesOnlyTwoPairsOfMarks() {
        assertThat(alike(SMALL, LATIN))
                .containsExactly("ÃĀ", "ÐĐ", "ÕŌ", "ãā", "õō", "ĔĚ", "ĕě", "ĨĪ", "ĩī", "ŨŪ", "ũū");
        assertThat(alike(SMALL, GREEK + "0123456789")).isEmpty();
        assertThat(alike(SMALL, CYRILLIC + "0123456789")).isEmpty();
    }

    @Test
    void onlyStackedMarksHooksRingsAndCommasLeaveTheLineOfTheTextAndBoldFaces() {
        for (Font font : List.of(TEXT, BOLD)) {
            assertThat(where(font, glyph -> glyph.top() < 0))
                    .allMatch(letter -> decomposed(letter).matches(".\\p{M}{2}|.*\u0309|.*\u030A.*"));
            assertThat(String.join("", where(font, glyph -> bottom(glyph) > font.height())))
                    .isEqualTo("ĢĶķĻļŅņŖŗȘșȚț");
            assertThat(where(font, glyph -> bottom(glyph) > font.height() + 1)).isEmpty();
        }
    }

    @Test
    void onlyMarksLeaveTheLineOfTheSmallFace() {
        assertThat(where(SMALL, glyph -> glyph.top() < 0 || bottom(glyph) > SMALL.height()))
                .filteredOn(letter -> decomposed(letter).length() == 1)
                .containsExactly("Ґ");
        assertThat(where(SMALL, glyph -> bottom(glyph) > SMALL.height() + 1)).isEmpty();
    }

    @Test
    void noGlyphSticksOutFurtherThanItsFontSays() {
        for (Font font : ALL) {
            assertThat(where(font, glyph -> Math.min(glyph.top(), glyph.left()) < -font.overhang()))
                    .isEmpty();
            assertThat(where(font, glyph -> glyph.left() + glyph.dots().width() > glyph.advance() + font.overhang()))
                    .isEmpty();
        }
    }

    /** A row's neighbour or its focus bar may hide whatever lies above the line. */
    @Test
    void smallVietnameseLettersDifferWithinTheLineUnlessATildeIsStacked() {
        for (Font font : List.of(TEXT, BOLD)) {
            assertThat(each("aăâeêoôơuư" + range('Ạ', 'ỹ'))
                            .filter(letter -> Character.isLowerCase(letter.charAt(0)) && !"ẫẵễỗ".contains(letter))
                            .map(letter -> picture(font, " " + letter + " ")))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void capitalsAndDigitsStandOnTheBaselineAtOneHeight() {
        for (Font font : ALL) {
            int capitalHeight = font == SMALL ? 5 : 7;
            for (String letter : each(range('0', '9') + range('A', 'Z') + range('Α', 'Ω') + range('А', 'И'))
                    .toList()) {
                assertThat(glyph(font, letter).top())
                        .as(letter)
                        .isEqualTo(font.glyphs().ascent() - capitalHeight);
            }
        }
    }

    @Test
    void digitsHaveOneWidth() {
        for (Font font : ALL) {
            assertThat(each("0123456789").map(font::width)).containsOnly(font.width("0"));
        }
    }

    @Test
    void twentyFourCharactersOfTextFitIn120Dots() {
        assertThat(TEXT.width("Nozzle temperature 215°C")).isLessThanOrEqualTo(120);
    }

    /** Returns each group of letters and digits that are drawn with the same dots. */
    private static TreeSet<String> alike(Font font, String characters) {
        return each(characters)
                .filter(character -> Character.isLetterOrDigit(character.charAt(0)))
                .collect(Collectors.groupingBy(character -> glyph(font, character), Collectors.joining()))
                .values()
                .stream()
                .filter(group -> group.length() > 1)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> where(Font font, Predicate<Glyph> test) {
        return font.characters()
                .filter(character -> test.test(glyph(font, character)))
                .toList();
    }

    private static Bitmap picture(Font font, String text) {
        Bitmap picture = new Bitmap(font.width(text), font.height());
        font.draw(picture.canvas(), text, 0, 0, Ink.SET);
        return picture;
    }

    private static Glyph glyph(Font font, String character) {
        return font.glyphs().glyph(character.charAt(0));
    }

    private static int bottom(Glyph glyph) {
        return glyph.top() + glyph.dots().height();
    }

    private static String decomposed(String letter) {
        return Normalizer.normalize(letter, Normalizer.Form.NFD);
    }

    private static Stream<String> each(String characters) {
        return characters.chars().mapToObj(Character::toString);
    }

    private static String range(char first, char last) {
        return IntStream.rangeClosed(first, last)
                .filter(Character::isDefined)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
