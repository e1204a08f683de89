package dev.bezel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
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
}
