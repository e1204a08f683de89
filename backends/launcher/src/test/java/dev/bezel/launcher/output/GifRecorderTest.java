package dev.bezel.launcher.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.time.VirtualTime;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class GifRecorderTest {
    @TempDir
    Path folder;

    private final VirtualTime time = new VirtualTime();

    private GifRecorder recorder() {
        return new GifRecorder(folder.resolve("a.gif"), EmulatedPanel.onVirtualTime(Panels.WH2004A), time);
    }

    private void pass(long millis) {
        time.waitUntil(time.nanos() + Duration.ofMillis(millis).toNanos());
    }

    private static List<Integer> centiseconds(Path file) throws IOException {
        ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            gif.setInput(in);
            List<Integer> delays = new ArrayList<>();
            for (int i = 0; i < gif.getNumImages(true); i++) {
                Element root = (Element) gif.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                Element control = (Element)
                        root.getElementsByTagName("GraphicControlExtension").item(0);
                delays.add(Integer.valueOf(control.getAttribute("delayTime")));
            }
            return delays;
        }
    }

    @Test
    void aPictureLastsAsLongAsItDidUnlessThatIsTooShortForABrowser() throws IOException {
        GifRecorder recorder = recorder();

        for (long millis : new long[] {1000, 20, 19, 237, 0}) {
            recorder.take();
            pass(millis);
        }

        assertThat(centiseconds(recorder.save())).containsExactly(100, 2, 26, 60);
    }

    @Test
    void lingeringAddsOnlyWhatAGlanceLacks() throws IOException {
        GifRecorder recorder = recorder();

        for (long millis : new long[] {0, 200, 900}) {
            recorder.take();
            pass(millis);
            recorder.linger();
        }
        recorder.take();

        assertThat(centiseconds(recorder.save())).containsExactly(60, 60, 90, 60);
    }

    @Test
    void aGifKeepsItsColoursAndLoops() throws IOException {
        Path file = folder.resolve("a.gif");
        int[] pixels = {0xFF123456, 0xFFFEDCBA, 0xFF000001};

        try (GifWriter gif = new GifWriter(Files.newOutputStream(file), new Size(3, 1))) {
            gif.add(pixels, Duration.ofHours(1));
        }

        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(image.getRGB(0, 0, 3, 1, null, 0, 3)).isEqualTo(pixels);
        assertThat(centiseconds(file)).containsExactly(0xFFFF);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains("NETSCAPE2.0")
                .endsWith(";");
    }
}
