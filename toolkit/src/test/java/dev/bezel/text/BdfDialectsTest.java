package dev.bezel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.bezel.canvas.Bitmap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BDF as converters really write it. */
class BdfDialectsTest {
    private static final String BLANK_SPACE = glyph(' ', "00");

    private static String glyph(int code, String row) {
        return "STARTCHAR c\nENCODING " + code + "\nDWIDTH 8 0\nBBX 8 2 0 -1\nBITMAP\n" + row + "\n00\nENDCHAR\n";
    }

    private static String charset(String registry, String encoding) {
        return registry == null ? "" : "CHARSET_REGISTRY \"" + registry + "\"\nCHARSET_ENCODING \"" + encoding + "\"\n";
    }

    /** Like many real files, this has neither CHARS nor ENDFONT. */
    private static GlyphSource read(String content) throws IOException {
        return FontFiles.read(new ByteArrayInputStream(
                ("STARTFONT 2.1\nFONTBOUNDINGBOX 8 16 0 -4\n" + content).getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FONT_ASCENT 0¶FONT_DESCENT 0 | 1 | 2",
                "FONT_ASCENT \"7\"¶FONT_DESCENT \"2\" | 7 | 9",
                "FONT_ASCENT 5¶STARTFONT 2.1¶FONT_ASCENT 6 | 6 | 10",
                "FONTBOUNDINGBOX \"8 9 0 -1\" | 12 | 16",
                "COPYRIGHT \"Two¶lines\"¶CHARS many | 12 | 16",
                "CHARS 1 | 12 | 16"
            })
    void theLineIsFoundFromAnyHeader(String header, int ascent, int height) throws IOException {
        GlyphSource font = read(header.replace('¶', '\n') + "\n" + glyph('A', "FF"));

        assertThat(new int[] {font.ascent(), font.height(), font.glyph('A').top()})
                .containsExactly(ascent, height, ascent - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "ISO8859, 2, 0xC8, Č",
        "ISO8859, 16, 0xAA, Ș",
        "ISO8859, 1, 0x20AC, €",
        "microsoft, cp1251, 0xC1, Б",
        "IBM, 437, 0x81, ü",
        "Apple, Roman, 0x80, Ä",
        "tis620, 0, 0xA1, ก",
        "JISX0201.1976, 0, 0xB1, ｱ",
        "JISX0208.1983, 0, 0x2422, あ",
        "GB2312.1980, 0, 0x3021, 啊",
        "GB2312.1980, 1, 0xB0A1, 啊",
        "KSC5601.1987, 0, 0x3021, 가",
        "Big5.ETen, 0, 0xA440, 一",
        "ISO10646, 1, 0x1F600, 😀",
        "KOI8, KLINGON, 0xE1, á"
    })
    void aCodeIsDecodedByTheFontsCharset(String registry, String encoding, int code, String character)
            throws IOException {
        assertThat(read(charset(registry, encoding) + glyph(code, "FF")).characters())
                .containsExactly(character.codePointAt(0));
    }

    @ParameterizedTest
    @CsvSource({"0 -1, 0", "-3 0, 3", "2 0, 2", "0 14, 4", "0 -9, 5"})
    void theOverhangIsThatOfTheGlyphThatSticksOutMost(String corner, int overhang) throws IOException {
        assertThat(read(glyph('A', "FF").replace("0 -1", corner) + BLANK_SPACE).overhang())
                .isEqualTo(overhang);
    }

    @Test
    void theLaterOfTwoGlyphsCountsUnlessItIsPastTheCharset() throws IOException {
        GlyphSource font = read(charset("ISO8859", "15") + glyph(0xA4, "01") + glyph(0xA4, "F0") + glyph('€', "FF"));

        assertThat(font.glyph('€').dots()).isEqualTo(Bitmap.of("####....", "........"));
        assertThat(font.characters()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        // registry, whether it has a blank space, the first and last code with dots, whether it is symbolic
        ", false, 64, 286, true",
        ", false, 32, 63, true",
        ", false, 173, 173, true",
        ", true, 1, 20, true",
        "FontSpecific, false, 2, 95, true",
        "ISO10646, false, 64, 286, true",
        "MINE, true, 33, 255, true",
        ", true, 33, 255, false",
        ", false, 48, 57, false",
        "ISO10646, true, 33, 255, false",
        "ISO10646, false, 160, 300, false"
    })
    void iconsAreToldFromTextWithPicturesOfControlCharacters(
            String registry, boolean space, int first, int last, boolean symbolic) throws IOException {
        String glyphs = IntStream.rangeClosed(first, last)
                .mapToObj(code -> glyph(code, "FF"))
                .collect(Collectors.joining());

        assertThat(read(charset(registry, "1") + (space ? BLANK_SPACE : "") + glyphs)
                        .isSymbolic())
                .isEqualTo(symbolic);
    }

    @Test
    void aPropertyOverridesTheGuessAndASubsetKeepsIt() throws IOException {
        GlyphSource icons = read("_BEZEL_ICONS 1\n" + BLANK_SPACE + glyph('A', "FF") + glyph(7, "FF"));
        StringWriter subset = new StringWriter();
        FontSubset.of(new Font(icons, 0), "A\7").writeBdf(subset);

        assertThat(read(subset.toString()).isSymbolic()).isTrue();
        assertThat(read("_BEZEL_ICONS 0\n" + glyph(7, "FF")).isSymbolic()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aLongFileKeepsEveryGlyphAndCountsItsLines(String lineEnd) throws IOException {
        String glyphs = IntStream.range(0, 5000)
                .mapToObj(code -> glyph(code, "%02x".formatted(code % 251)))
                .collect(Collectors.joining())
                .replace("\n", lineEnd);
        GlyphSource font = read(glyphs);

        assertThat(font.characters())
                .hasSize(5000)
                .allMatch(code -> Long.reverse(font.glyph(code).dots().dots(0, 0, 8)) >>> 56 == code % 251);
        assertThatIOException().isThrownBy(() -> read(glyphs + "STARTCH")).withMessageStartingWith("line 40003 ");
    }
}
