package dev.bezel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontSubsetTest {
    /** Each glyph is its own code in binary, so no two look alike. */
    private static final Font NUMBERED =
            numbered(0x20, 0x7E, 0xAB, 0xE9, 0x5D0, 0x5EA, 0x621, 0x6CC, 0x309B, 0x30AB, 0xFB50, 0xFEFC);

    private static Font numbered(int... firstAndLast) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (int i = 0; i < firstAndLast.length; i += 2) {
            IntStream.rangeClosed(firstAndLast[i], firstAndLast[i + 1])
                    .forEach(code -> glyphs.put(
                            code,
                            Glyph.of(Bitmap.of(Integer.toBinaryString(code)
                                    .replace('0', '.')
                                    .replace('1', '#')))));
        }
        return new Font(new GlyphMap(glyphs, 1, 2), 0);
    }

    private static Font savedAndRead(FontSubset subset) throws IOException {
        StringWriter bdf = new StringWriter();
        subset.writeBdf(bdf);
        return Font.read(new ByteArrayInputStream(bdf.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static Bitmap drawn(Font font, String text) {
        Bitmap picture = new Bitmap(600, font.height());
        font.draw(picture.canvas(), text, 0, 0, Ink.SET);
        return picture;
    }

    @ParameterizedTest
    @CsvSource({
        "abba, ab",
        "e\u0301, eé",
        "Ａ, A",
        "が, ゛カ",
        "א(, ()א",
        "لا, ال\uFE8D\uFE8E\uFEDD\uFEDE\uFEDF\uFEE0\uFEFB\uFEFC"
    })
    void itHasWhatDrawingTheTextNeedsAndNoMore(String text, String kept) {
        assertThat(String.join("", FontSubset.of(NUMBERED, text).characters())).isEqualTo(" " + kept);
    }

    @Test
    void aPowerKeepsTheSignThatStandsInForIt() {
        assertThat(FontSubset.of(NUMBERED, "1⁵").characters()).containsExactly(" ", "1", "5", "^");
    }

    @Test
    void anyTextLooksTheSameInItsSubset() throws IOException {
        Random random = new Random(1);
        String characters = "ae1 (]«\u0301éőǆＡﬁ½−–’“…がかガｶאבلاأآبپیة\u064E\u200D\u00A0\t語";
        for (int trial = 0; trial < 150; trial++) {
            String text = random.ints(1 + random.nextInt(5), 0, characters.length())
                    .map(characters::charAt)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();

            assertThat(drawn(savedAndRead(FontSubset.of(NUMBERED, text)), text))
                    .as(text)
                    .isEqualTo(drawn(NUMBERED, text));
        }
    }

    @Test
    void aBuiltInFontKeepsItsSpacingAndItsBaseline() throws IOException {
        for (Font font : List.of(Font.proportional(), Font.large().withSpacing(3))) {
            assertThat(drawn(savedAndRead(FontSubset.of(font, "Ägypten")), "Äg y"))
                    .isEqualTo(drawn(font, "Äg y"));
        }
    }
}
