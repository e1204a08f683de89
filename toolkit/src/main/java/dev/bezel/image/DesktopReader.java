package dev.bezel.image;

import dev.bezel.canvas.Size;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/** Reads a BMP or a JPEG through {@code javax.imageio}, which is part of java.desktop. */
final class DesktopReader {
    private final PictureFormat format;
    private final ImageBytes file;

    private interface Decoding<T> {
        T run() throws IOException;
    }

    DesktopReader(PictureFormat format, InputStream in) throws IOException {
        this.format = format;
        this.file = new ImageBytes(in);
    }

    GreyImage read() throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        try {
            reader.setInput(file, true, true);
            Size size =
                    PictureLimits.smallerSize(checked(() -> reader.getWidth(0)), checked(() -> reader.getHeight(0)));
            return greys(checked(() -> reader.read(0)), size);
        } finally {
            reader.dispose();
        }
    }

    private GreyImage greys(BufferedImage pixels, Size size) throws IOException {
        ColorModel colours = pixels.getColorModel();
        if (colours.getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
            throw new IOException("it is in CMYK, whose greys Java gets wrong. Save it in RGB");
        }
        GreyImage picture = new GreyImage(size.width(), size.height());
        WhitePaper paper = new WhitePaper();
        // Java takes greys to be linear and would lighten them on the way to RGB, so their samples are used as they
        // are.
        boolean grey = colours.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        int white = (1 << colours.getComponentSize(0)) - 1;
        for (int y = 0; y < Math.min(size.height(), pixels.getHeight()); y++) {
            for (int x = 0; x < Math.min(size.width(), pixels.getWidth()); x++) {
                int argb = grey ? -1 : pixels.getRGB(x, y);
                int light = grey
                        ? pixels.getRaster().getSample(x, y, 0) * WhitePaper.FULL / white
                        : WhitePaper.luma(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
                picture.set(x, y, paper.darkness(light, argb >>> 24));
            }
        }
        paper.warnIfBlank(format.name());
        return picture;
    }

    /** The decoders throw all kinds of exceptions at a damaged file, and they fill up a cut-off JPEG with grey. */
    private <T> T checked(Decoding<T> step) throws IOException {
        T result;
        try {
            result = step.run();
        } catch (IOException | RuntimeException e) {
            throw new IOException(
                    "it is damaged or cut off, or a kind of " + format + " that Java cannot decode. Save it as a PNG",
                    e);
        }
        if (file.ranOut()) {
            throw new IOException("it ends before its picture does. The file is cut off");
        }
        return result;
    }
}
