package dev.bezel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfReaderTest {
    private static final Path REAL_FONTS = Path.of("../../shared/fonts");
    private static final String FONT = """
            STARTFONT 2.1
            FONTBOUNDINGBOX 4 5 0 -1
            STARTPROPERTIES 2
            CHARSET_REGISTRY "KOI8"
            CHARSET_ENCODING "R"
            ENDPROPERTIES
            CHARS 2
            STARTCHAR j
            ENCODING 106
            DWIDTH 2 0
            BBX 2 4 -1 -1
            BITMAP
            40
            40
            40
            80
            ENDCHAR
            STARTCHAR Ge
            ENCODING 231
            DWIDTH 4 0
            BBX 3 4 0 0
            BITMAP
            E0
            80
            80
            80
            ENDCHAR
            ENDFONT
            """;

    private static Font read(String file) throws IOException {
        return Font.readBdf(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void glyphsSitOnTheBaselineAndAreFoundByUnicode() throws IOException {
        Font font = read(FONT);
        Bitmap picture = new Bitmap(font.width("Гj?"), font.height());
        font.draw(picture.canvas(), "Гj?", 0, 0, Ink.SET);

        assertThat(picture).hasToString("""
                ###...###
                #...#.#.#
                #...#.###
                #...#.###
                ...#.....
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "STARTFONT 2.1, PK, line 1 is not STARTFONT",
        "BBX 2 4, BBX 2 99999, line 11 needs a whole number from 0 to 512",
        "BBX 2 4, BBX 2 5, line 17 should be row 5",
        "BBX 2 4, BBX 2 3, line 16 should be ENDCHAR",
        "ENCODING, UNCODED, no glyph with a character's code"
    })
    void aMistakeIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FONT.replace(good, bad)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileThatEndsAnywhereButAfterItsLastGlyphIsCutOff() throws IOException {
        int whole = FONT.indexOf("\nENDFONT");
        for (int length = "STARTFONT".length(); length < whole; length++) {
            String start = FONT.substring(0, length);

            assertThatThrownBy(() -> read(start)).as(start).hasMessageStartingWith("line ");
        }
        assertThatThrownBy(() -> read(FONT.substring(0, FONT.indexOf("STARTCHAR Ge"))))
                .hasMessageContaining("only 1 of 2 glyphs have come. The file is cut off");
        assertThat(read(FONT.substring(0, whole)).characters()).containsExactly("j", "Г");
    }

    @RepeatedTest(200)
    void aMutatedFontLoadsOrGivesItsOwnError(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int at = random.nextInt(FONT.length());
        String mutated = new StringBuilder(FONT)
                .replace(at, at + random.nextInt(3), "" + (char) random.nextInt(128))
                .toString();
        try {
            assertThat(read(mutated).width("jГ")).isNotNegative();
        } catch (IOException e) {
            assertThat(e).hasMessageMatching("(line|it) .*");
        }
    }

    @ParameterizedTest
    @CsvSource({"5x8, 8, 25", "6x10, 10, 30", "tom-thumb, 6, 20", "helvR08, 12, 23"})
    void realFontsLoad(String name, int height, int widthOfHello) throws IOException {
        assumeTrue(Files.isDirectory(REAL_FONTS), "Other people's fonts are not part of this project");

        Font font = Font.readBdf(REAL_FONTS.resolve(name + ".bdf"));

        assertThat(List.of(font.height(), font.width("Hello"))).containsExactly(height, widthOfHello);
    }
}
