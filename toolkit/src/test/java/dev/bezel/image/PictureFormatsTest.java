package dev.bezel.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.bezel.canvas.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureFormatsTest {
    private static final int KEEP = 1;
    private static final int CLEAR = 2;
    private static final int RESTORE = 3;

    /** Returns a GIF of one row, whose colours are white, black and a transparent one. */
    private static InputStream gif(int width, String... frames) {
        String screen = "474946383961" + "%02x000100".formatted(width) + "810000" + "ffffff000000000000000000";
        return new ByteArrayInputStream(HexFormat.of().parseHex(screen + String.join("", frames) + "3b"));
    }

    /** Takes a space for a transparent dot. Each dot follows a code that clears the table, so all codes have 3 bits. */
    private static String frame(int left, String dots, int centiseconds, int disposal) {
        long codes = 5; // The end.
        for (int i = dots.length() - 1; i >= 0; i--) {
            codes = codes << 6 | ".# ".indexOf(dots.charAt(i)) << 3 | 4;
        }
        return "21f904%02x%02x000200".formatted(disposal << 2 | 1, centiseconds)
                + "2c%02x000000%02x00010000".formatted(left, dots.length())
                + "0208%016x00".formatted(Long.reverseBytes(codes));
    }

    @Test
    void theFramesOfAGifLieOverOneAnotherAsEachAsks() throws IOException {
        Animation animation = Animation.read(gif(
                6,
                frame(0, "##", 5, KEEP),
                frame(0, " .#", 0, RESTORE),
                frame(1, " ##", 1, CLEAR),
                frame(5, "###", 200, KEEP)));

        assertThat(animation.frames())
                .extracting(frame -> frame.picture().toString().strip() + " "
                        + frame.duration().toMillis())
                .containsExactly("##.... 50", "#.#... 100", "####.. 100", "#....# 2000");
    }

    @Test
    void aStillPictureOfAGifIsItsFirstFrame() throws IOException {
        assertThat(GreyImage.read(gif(0, frame(0, "# #", 5, CLEAR), frame(0, "###", 5, KEEP)))
                        .threshold())
                .isEqualTo(Bitmap.of("#.#"));
    }

    @ParameterizedTest
    @CsvSource({"gif, 1", "gif, 10", "bmp, 1", "bmp, 10", "jpeg, 1", "jpeg, 10"})
    void aGreyKeepsItsShadeInColourAndInGreyscale(String format, int imageType) throws IOException {
        BufferedImage image = new BufferedImage(16, 1, imageType);
        for (int x = 0; x < 16; x++) {
            int light = x < 8 ? 110 : 145;
            image.getRaster().setPixel(x, 0, new int[] {light, light, light});
        }

        assertThat(savedAndRead(image, format).threshold()).isEqualTo(Bitmap.of("########........"));
    }

    /** The JDK writes interlaced GIFs, and the largest of these fills the table of runs many times. */
    @ParameterizedTest
    @CsvSource({"7, 1, 2", "7, 2, 2", "7, 4, 256", "3, 9, 3", "40, 40, 1", "200, 150, 256"})
    void aGifOfAnySizeHasTheSameGreysAsAPng(int width, int height, int shades) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        int[] greys = new Random(1)
                .ints(width * height, 0, shades)
                .map(shade -> 256 / shades * shade)
                .toArray();
        image.getRaster().setPixels(0, 0, width, height, greys);

        assertThat(savedAndRead(image, "gif").dithered())
                .isEqualTo(savedAndRead(image, "png").dithered());
    }

    @Test
    void thePicturesOfAPbmAreFramesIfTheyHaveOneSize() throws IOException {
        assertThat(Animation.read(ascii("P1 2 1 10 P1 2 1 01")).frames())
                .extracting(Animation.Frame::picture)
                .containsExactly(Bitmap.of("#."), Bitmap.of(".#"));
        assertThatIOException()
                .isThrownBy(() -> Animation.read(ascii("P1 2 1 10 P1 1 1 1")))
                .withMessageContaining("picture 2 is 1x1 dots, but the first is 2x1");
    }

    private static GreyImage savedAndRead(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return GreyImage.read(new ByteArrayInputStream(file.toByteArray()));
    }

    private static InputStream ascii(String file) {
        return new ByteArrayInputStream(file.getBytes(StandardCharsets.US_ASCII));
    }
}
