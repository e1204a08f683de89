package dev.bezel.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.canvas.Bitmap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PbmTest {
    private static Pbm reading(String file) {
        return new Pbm(new ByteArrayInputStream(file.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void writesTheLeftmostDotIntoTheHighBit() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pbm.write(Bitmap.parse("##......#\n"), out);

        assertThat(out.toString(StandardCharsets.ISO_8859_1)).isEqualTo("P4\n9 1\n\u00c0\u0080");
    }

    @Test
    void readsPlainAndBinaryPicturesInARow() throws IOException {
        Pbm file = reading("P1 # a comment\r\n3 2\r\n1 0 1\r\n010\r\nP4\n8 2\n\n#\n");

        assertThat(file.next()).hasValue(Bitmap.parse("#.#\n.#.\n"));
        assertThat(file.next()).hasValue(Bitmap.parse("....#.#.\n..#...##\n"));
        assertThat(file.next()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAPlainPictureWithAByteOrderMark(String encoding) throws IOException {
        Pbm file = new Pbm(new ByteArrayInputStream("\uFEFFP1 2 1 1 0".getBytes(encoding)));

        assertThat(file.next()).hasValue(Bitmap.parse("#."));
    }

    @ParameterizedTest
    @CsvSource({
        "'', does not start with P1 or P4",
        "P5 1 1 255 x, does not start with P1 or P4",
        "P4 8 3 ab, ends in row 3 of 3",
        "P1 2 1 1 2, something other than 0 or 1 in row 1",
        "P4 1000000000000 1 x, claims a width of more than",
        "P4 8 -1 x, needs a whole number as its height"
    })
    void namesWhatIsWrong(String file, String message) {
        assertThatThrownBy(() -> reading(file).next())
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }
}
