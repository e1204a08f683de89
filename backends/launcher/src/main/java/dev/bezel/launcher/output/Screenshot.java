package dev.bezel.launcher.output;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.image.Pbm;
import dev.bezel.launcher.console.UsageException;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A file for the last picture on the glass. Making one checks its name and its folder. */
public record Screenshot(Path file) {
    private static final Size PNG_ROOM = new Size(1000, 720);

    public Screenshot {
        OutputFiles.requireScreenshot(file);
    }

    public void save(Bitmap glass, Look look, Panel panel) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            if (OutputFiles.endsWith(file, ".pbm")) {
                Pbm.write(glass, out);
            } else {
                // ImageIO's own cache is a file with a shutdown hook, which cannot be added once a signal has come.
                try (ImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
                    ImageIO.write(image(glass, panel.image(PNG_ROOM), look), "png", cached);
                }
            }
        } catch (IOException e) {
            throw UsageException.cannot("write", file, e);
        }
    }

    private static BufferedImage image(Bitmap dots, GlassImage glass, Look look) {
        Size size = glass.size();
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, size.width(), size.height(), glass.render(dots, look), 0, size.width());
        return image;
    }
}
