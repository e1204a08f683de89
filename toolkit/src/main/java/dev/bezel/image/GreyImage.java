package dev.bezel.image;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.file.DesktopModule;
import dev.bezel.file.TextFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A picture in shades of grey, as read from a file and before it is reduced to one bit per dot. Dark pixels turn dots
 * on, and transparent ones do not. Immutable.
 */
public final class GreyImage {

    private static final int MIDDLE = 128;
    private static final int BLACK = 255;

    private final Size size;
    /** From 0 for white to 255 for black. */
    private final byte[] darkness;

    GreyImage(long width, long height) throws IOException {
        this.size = PictureLimits.size(width, height);
        this.darkness = new byte[size.width() * size.height()];
    }

    /**
     * Reads a PNG, an XBM, a BMP, a JPEG, or the first picture of a PBM or a GIF, which it tells apart by their
     * content. It may have 8192 dots to a side, and 4096x4096 in all. A GIF, a BMP or a JPEG may have 2048x2048 in all,
     * and the last two need the module {@code java.desktop}.
     *
     * @throws IOException also if the file is malformed; the message names it and says what is wrong
     */
    public static GreyImage read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    /** Reads a picture from a stream, which the caller closes. See {@link #read(Path)}. */
    public static GreyImage read(InputStream in) throws IOException {
        InputStream bytes = buffered(in);
        PictureFormat format = PictureFormat.next(bytes);
        return switch (format) {
            case PNG -> new PngReader(bytes).read();
            case GIF -> firstOf(new GifReader(bytes));
            case BMP, JPEG -> {
                DesktopModule.require("a " + format, "save it as a PNG");
                yield new DesktopReader(format, bytes).read();
            }
            case OTHER -> Pbm.isNext(bytes) ? firstOf(new Pbm(bytes)) : XbmReader.read(TextFiles.reader(bytes));
        };
    }

    /** Returns the size in dots. */
    public Size size() {
        return size;
    }

    /** Returns the picture with ink wherever it is darker than middle grey. It suits icons and text. */
    public Bitmap threshold() {
        return threshold(0.5);
    }

    /** Returns the picture with ink wherever it is darker than {@code darkerThan}, from 0 for white to 1 for black. */
    public Bitmap threshold(double darkerThan) {
        Bitmap picture = new Bitmap(size);
        for (int i = 0; i < darkness.length; i++) {
            picture.set(i % size.width(), i / size.width(), (darkness[i] & 0xFF) > darkerThan * BLACK);
        }
        return picture;
    }

    /**
     * Returns the picture with its greys as patterns of dots, by Floyd and Steinberg's method. It suits photographs.
     */
    public Bitmap dithered() {
        Bitmap picture = new Bitmap(size);
        // The rounding error passed on to each dot of the row, in sixteenths, with a spare column at each end.
        int[] owed = new int[size.width() + 2];
        for (int y = 0; y < size.height(); y++) {
            int[] below = new int[owed.length];
            for (int x = 0; x < size.width(); x++) {
                int wanted = (darkness[y * size.width() + x] & 0xFF) + owed[x + 1] / 16;
                int error = wanted >= MIDDLE ? wanted - BLACK : wanted;
                picture.set(x, y, wanted >= MIDDLE);
                owed[x + 2] += 7 * error;
                below[x] += 3 * error;
                below[x + 1] += 5 * error;
                below[x + 2] += error;
            }
            owed = below;
        }
        return picture;
    }

    void set(int x, int y, int dark) {
        darkness[y * size.width() + x] = (byte) dark;
    }

    GreyImage copy() throws IOException {
        GreyImage copy = new GreyImage(size.width(), size.height());
        System.arraycopy(darkness, 0, copy.darkness, 0, darkness.length);
        return copy;
    }

    /** Returns a copy that is white in {@code area}. */
    GreyImage cleared(Rect area) throws IOException {
        GreyImage copy = copy();
        Rect inside = area.intersection(Rect.of(size));
        for (int y = inside.y(); y < inside.bottom(); y++) {
            for (int x = inside.x(); x < inside.right(); x++) {
                copy.set(x, y, 0);
            }
        }
        return copy;
    }

    static InputStream buffered(InputStream in) {
        return new BufferedInputStream(
                Objects.requireNonNull(in, "The picture's stream is null. Is the resource missing?"));
    }

    static IOException cannotRead(Path file, IOException cause) {
        return new IOException("Cannot read the picture " + file + ": " + TextFiles.reason(cause), cause);
    }

    private static GreyImage firstOf(GifReader frames) throws IOException {
        GreyImage first = frames.next().orElseThrow().picture();
        frames.warnIfBlank();
        return first;
    }

    private static GreyImage firstOf(Pbm pictures) throws IOException {
        Bitmap first = pictures.next().orElseThrow();
        pictures.next(); // Anything but the end or another picture means that the header was wrong.
        return of(first);
    }

    static GreyImage of(Bitmap picture) throws IOException {
        GreyImage image = new GreyImage(picture.width(), picture.height());
        for (int i = 0; i < image.darkness.length; i++) {
            image.darkness[i] = (byte) (picture.get(i % picture.width(), i / picture.width()) ? BLACK : 0);
        }
        return image;
    }
}
