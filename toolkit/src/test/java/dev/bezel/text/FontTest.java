package dev.bezel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FontTest {
    private static Bitmap drawn(CharacterRom rom, String text) {
        Font font = Font.of(rom).withSpacing(1);
        Bitmap picture = new Bitmap(font.width(text), font.height());
        font.draw(picture.canvas(), text, 0, 0, Ink.SET);
        return picture;
    }

    @Test
    void asciiIsAsWideOnItsOwnAsAmongOtherCharacters() {
        for (Font font : List.of(Font.proportional(), Font.large().withSpacing(3), Font.of(CharacterRom.ST7066_0A))) {
            for (char character = 0; character <= 128; character++) {
                String text = "i" + character + "W";
                assertThat(font.width(text)).isEqualTo(font.width(text + "\u00ad")); // A soft hyphen has no width.
            }
        }
    }

    @Test
    void drawsTheGlyphsOfItsRom() {
        assertThat(drawn(CharacterRom.ST7066_0A, "7°ä")).hasToString("""
                #####.###....#.#.
                ....#.#.#........
                ...#..###....###.
                ..#.............#
                .#...........####
                .#..........#...#
                .#...........####
                .................
                """);
    }

    @ParameterizedTest
    @CsvSource({"ST7066_0A, °, DF", "ST7066_0A, ä, E1", "A00, g, 67", "A00, ¥, 5C", "A02, Ж, 82", "ST7066_0B, →, C7"})
    void findsCodesByUnicode(CharacterRom rom, String character, String code) {
        assertThat(rom.codeOf(character)).hasValue(Integer.parseInt(code, 16));
    }

    @Test
    void borrowsWhatItsRomLacksOnItsOwnBaseline() {
        assertThat(CharacterRom.A00.codeOf("\\")).isEmpty();
        assertThat(drawn(CharacterRom.A00, "L\\Б")).hasToString("""
                #...........#####
                #.....#.....#...#
                #......#....#....
                #.......#...####.
                #........#..#...#
                #.........#.#...#
                #####.......####.
                .................
                """);
    }

    @ParameterizedTest
    @EnumSource
    void everyRomGivesAllOfPrintableAscii(CharacterRom rom) {
        for (char character = ' '; character <= '~'; character++) {
            String text = String.valueOf(character);
            assertThat(Font.of(rom).recognize(drawn(rom, text))).hasValue(text);
        }
    }

    @Test
    void composedAndDecomposedFormsDrawAlike() {
        assertThat(drawn(CharacterRom.A00, "a\u0308")).isEqualTo(drawn(CharacterRom.A00, "ä"));
    }

    @Test
    void unknownCharactersAreVisibleAndControlsAreBlank() {
        assertThat(drawn(CharacterRom.A00, "😀\n\ud800")).hasToString("""
                #####.......#####
                #.#.#.......#.#.#
                ##.##.......##.##
                #.#.#.......#.#.#
                ##.##.......##.##
                #.#.#.......#.#.#
                #####.......#####
                .................
                """);
    }

    @ParameterizedTest
    @EnumSource
    void coversLatinGreekCyrillicAndKatakanaAndEachAccentShows(CharacterRom rom) {
        Bitmap replacement = drawn(rom, "😀");
        Stream.of(
                        IntStream.rangeClosed(0xA1, 0x17F).filter(letter -> letter != 0xAD),
                        IntStream.rangeClosed(0x386, 0x3CE).filter(Character::isLetter),
                        IntStream.rangeClosed(0x400, 0x45F),
                        IntStream.rangeClosed(0x30A1, 0x30FE),
                        IntStream.rangeClosed(0xFF61, 0xFF9F))
                .flatMap(range -> range.mapToObj(Character::toString))
                .forEach(letter -> {
                    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
                    assertThat(drawn(rom, letter))
                            .as(letter)
                            .isNotEqualTo(replacement)
                            .isEqualTo(drawn(rom, parts));
                    if (parts.length() > 1) {
                        assertThat(drawn(rom, letter)).as(letter).isNotEqualTo(drawn(rom, parts.substring(0, 1)));
                    }
                });
    }

    @Test
    void accentsAreComposedOverALoweredLetter() {
        assertThat(drawn(CharacterRom.ST7066_0A, "Ěčą")).hasToString("""
                .#.#...#.#.......
                ..#.....#........
                #####..###...###.
                #.....#.........#
                ####..#......####
                #.....#...#.#...#
                #####..###...####
                ...............##
                """);
    }

    @RepeatedTest(50)
    void anyStringWrapsWithinItsWidthAndLosesOnlySpaces(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        String text = random.ints(200, 0, 12)
                .mapToObj(kind -> kind < 2
                        ? " "
                        : Character.toString(kind < 10 ? 'a' + random.nextInt(26) : 0xA1 + random.nextInt(0x2000)))
                .filter(character -> !character.isBlank() || character.equals(" "))
                .collect(Collectors.joining());
        int width = 30 + random.nextInt(60);

        List<String> lines = Font.proportional().wrap(text, width);

        assertThat(lines).allMatch(line -> Font.proportional().width(line) <= width);
        assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
    }
}
