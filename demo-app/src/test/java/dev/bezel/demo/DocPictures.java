package dev.bezel.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.GlassImage;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Checks the manual's generated files, and writes them when run with {@code -Dbezel.updateSnapshots=true}. */
public final class DocPictures {
    public static final Path DOCS = Path.of("../docs");

    private static final int GAP = 12;
    private static final String STALE =
            "%s is stale. Run mvn verify -D" + Bench.UPDATE_SNAPSHOTS + "=true and look at it";

    private DocPictures() {}

    /** Returns a panel's glass showing {@code dots}, at most {@code height} pixels high. */
    public static BufferedImage glass(Panel panel, Bitmap dots, int height) {
        return glass(panel, dots, new Size(2000, height));
    }

    /** Returns a panel's glass showing {@code dots}, as large as fits {@code room}. */
    public static BufferedImage glass(Panel panel, Bitmap dots, Size room) {
        GlassImage glass = panel.image(room);
        Size size = glass.size();
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, size.width(), size.height(), glass.render(dots, panel.look()), 0, size.width());
        return image;
    }

    public static BufferedImage sideBySide(List<BufferedImage> images) {
        int height = images.stream().mapToInt(BufferedImage::getHeight).max().orElseThrow();
        int width = images.stream().mapToInt(image -> image.getWidth() + GAP).sum() - GAP;
        BufferedImage all = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int x = 0;
        for (BufferedImage image : images) {
            all.getRaster().setRect(x, (height - image.getHeight()) / 2, image.getRaster());
            x += image.getWidth() + GAP;
        }
        return all;
    }

    public static void assertCurrent(String name, BufferedImage image) throws IOException {
        File file = DOCS.resolve(name).toFile();
        boolean current = file.exists() && Arrays.equals(pixels(ImageIO.read(file)), pixels(image));
        if (!current && Boolean.getBoolean(Bench.UPDATE_SNAPSHOTS)) {
            Files.createDirectories(file.toPath().getParent());
            ImageIO.write(image, "png", file);
        } else {
            assertThat(current).withFailMessage(STALE, file).isTrue();
        }
    }

    public static void assertCurrent(String name, String text) throws IOException {
        if (Boolean.getBoolean(Bench.UPDATE_SNAPSHOTS)) {
            Files.writeString(DOCS.resolve(name), text);
        }
        assertThat(Files.readString(DOCS.resolve(name))).as(STALE, name).isEqualTo(text);
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
