package dev.bezel.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.canvas.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's own PNG writer is the independent side. */
class GreyImageTest {
    private static GreyImage read(byte[] file) throws IOException {
        return GreyImage.read(new ByteArrayInputStream(file));
    }

    private static byte[] png(BufferedImage image, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return file.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void everyKindOfPngGivesItsDarkDots(int type) throws IOException {
        Random random = new Random(type);
        for (int width : List.of(1, 3, 37)) {
            Bitmap expected = new Bitmap(width, 19);
            BufferedImage image = new BufferedImage(width, 19, type);
            for (int i = 0; i < width * 19; i++) {
                boolean ink = random.nextBoolean();
                int shade = random.nextInt() & 0x1F1F1F;
                int paper = type == BufferedImage.TYPE_INT_ARGB && random.nextBoolean() ? shade : ~shade;
                expected.set(i % width, i / width, ink);
                image.setRGB(i % width, i / width, ink ? 0xFF000000 | shade : paper);
            }
            assertThat(read(png(image, false)).threshold()).isEqualTo(expected);
            assertThat(read(png(image, true)).threshold()).isEqualTo(expected);
        }
    }

    @Test
    void ditheringKeepsTheShareOfInk() throws IOException {
        BufferedImage grey = new BufferedImage(50, 40, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 2000).forEach(i -> grey.setRGB(i % 50, i / 50, 0xBFBFBF));

        assertThat(read(png(grey, false))
                        .dithered()
                        .toString()
                        .chars()
                        .filter(dot -> dot == '#')
                        .count())
                .isBetween(470L, 530L);
    }

    @Test
    void anXbmHasItsLeftmostDotInBitZero() throws IOException {
        String xbm = """
                /* An arrow. */
                #define arrow_width 9
                #define arrow_height 2
                static unsigned char arrow_bits[] = { 0x03, 0x01,
                   0X80, 0 };
                """;

        assertThat(read(xbm.getBytes(StandardCharsets.UTF_16)).threshold()).hasToString("""
                ##......#
                .......#.
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RIFF1234WEBP | not a PNG, a GIF, a BMP, a JPEG, a PBM or an XBM",
                "#define a_width 8 #define a_height 2 char a[] = { 1 }; | line 1 should have a number",
                "#define a_width 8 #define a_height 1 char a[] = { 1, 2 }; | more values than 8x1",
                "#define a_width 99999 #define a_height 99999 char a[] = { | claims 99999x99999 dots"
            })
    void aForeignOrWrongFileIsExplained(String file, String message) {
        assertThatThrownBy(() -> read(file.getBytes(StandardCharsets.UTF_8))).hasMessageContaining(message);
    }

    @Test
    void aPngThatIsCutOffOrHasAnyBitFlippedIsRefused() throws IOException {
        byte[] file = png(new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB), false);
        int endChunk = file.length - 12;
        for (int at = 0; at < endChunk; at++) {
            byte[] cut = Arrays.copyOf(file, at);
            byte[] flipped = file.clone();
            flipped[at] ^= (byte) (1 << at % 8);

            assertThatThrownBy(() -> read(cut)).isExactlyInstanceOf(IOException.class);
            assertThatThrownBy(() -> read(flipped)).isExactlyInstanceOf(IOException.class);
        }
    }
}
