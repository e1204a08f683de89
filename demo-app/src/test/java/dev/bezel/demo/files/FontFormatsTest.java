package dev.bezel.demo.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.text.Font;
import dev.bezel.text.FontSubset;
import dev.bezel.text.OutlineFont;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The binary formats of fonts. */
class FontFormatsTest {
    @TempDir
    Path folder;

    private static Font read(byte[] file) throws IOException {
        return Font.read(new ByteArrayInputStream(file));
    }

    private static Bitmap drawn(Font font, String text) {
        Bitmap picture = new Bitmap(font.width(text), font.height());
        font.draw(picture.canvas(), text, 0, 0, Ink.SET);
        return picture;
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, 4, 1, true",
        "true, true, 1, 1, false",
        "false, false, 2, 2, false",
        "false, true, 4, 4, true",
        "true, false, 4, 2, true",
        "false, true, 8, 1, false"
    })
    void everyLayoutOfPcfGivesTheSameDots(boolean highByte, boolean highBit, int pad, int unit, boolean small)
            throws IOException {
        List<Bitmap> glyphs = new ArrayList<>(Collections.nCopies(232, Bitmap.of("#", ".", ".")));
        glyphs.set(231, Bitmap.of("###......#........#", "#.......##.......#.", "#......#.#......#.."));
        byte[] file = new PcfSample(highByte, highBit, pad, unit, small).of("KOI8", "R", glyphs);

        assertThat(drawn(read(file), "aГ"))
                .isEqualTo(drawn(read(Samples.gzipped(file)), "aГ"))
                .hasToString("""
                .#..###......#........#.
                ....#.......##.......#..
                ....#......#.#......#...
                """);
    }

    @ParameterizedTest
    @EnumSource(names = {"PCF", "GZIPPED_PCF", "GIF", "BMP", "JPEG"})
    void aFileThatIsCutOffAnywhereIsRefused(Format format) throws IOException {
        byte[] whole = format.sample(1);
        for (int length = whole.length - 1; length >= 4; length -= 1 + whole.length / 100) {
            Path file = Files.write(folder.resolve("file"), Arrays.copyOf(whole, length));

            assertThatIOException().isThrownBy(() -> format.read(file)).withMessageContaining("cut off");
        }
    }

    @Test
    void aGzippedFontWithAWrongChecksumIsRefused() {
        byte[] file = Samples.gzipped(Samples.bdf(1));
        file[file.length - 5]++;

        assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining("compressed data is damaged");
    }

    @Test
    void anOutlineFontIsDrawnAtItsSizeAndKeepsItsDotsAsABdf() throws IOException {
        Font font = OutlineFont.read(Files.write(folder.resolve("font"), TtfSample.of(2)), 8);
        StringWriter bdf = new StringWriter();
        FontSubset.of(font).writeBdf(bdf);

        assertThat(font.characters()).containsExactly("A", "B");
        assertThat(drawn(font, "AB"))
                .isEqualTo(drawn(read(bdf.toString().getBytes(StandardCharsets.UTF_8)), "AB"))
                .hasToString("""
                ..........
                .#....#...
                .#....#...
                .#....#...
                .#....#...
                .#....#...
                .###..###.
                ..........
                """);
    }

    @ParameterizedTest
    @CsvSource({"16, 32", "256, 8192"})
    void anOutlineGrowsWithItsSize(int size, int dots) throws IOException {
        Font font = OutlineFont.read(new ByteArrayInputStream(TtfSample.of(1)), size);

        assertThat(font.height()).isEqualTo(size);
        assertThat(drawn(font, "A").toString().replaceAll("[^#]", "")).hasSize(dots);
    }

    @Test
    void aFontThatIsReadInTheWrongWayNamesTheRightOne() {
        assertThatIOException().isThrownBy(() -> read(TtfSample.of(1))).withMessageContaining("OutlineFont.read");
        assertThatIOException()
                .isThrownBy(() -> OutlineFont.read(new ByteArrayInputStream(Samples.bdf(1)), 8))
                .withMessageContaining("read it without a size");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutlineFont.read(new ByteArrayInputStream(TtfSample.of(1)), 0))
                .withMessageContaining("1 to 256");
    }
}
