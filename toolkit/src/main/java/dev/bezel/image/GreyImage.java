package dev.bezel.image;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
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
     * Reads a PNG, an XBM or the first picture of a PBM, which it tells apart by their content. It may have 8192 dots
     * to a side, and 4096x4096 in all.
     *
     * @throws IOException also if the file is malformed; the message names it and says what is wrong
     */
    public static GreyImage read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw new IOException("Cannot read the picture " + file + ": " + TextFiles.reason(e), e);
        }
    }

    /** Reads a picture from a stream, which the caller closes. See {@link #read(Path)}. */
    public static GreyImage read(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(
                Objects.requireNonNull(in, "The picture's stream is null. Is the resource missing?"));
        if (Pbm.isNext(bytes)) {
            Pbm pictures = new Pbm(bytes);
            Bitmap first = pictures.next().orElseThrow();
            pictures.next(); // Anything but the end or another picture means that the header was wrong.
            return of(first);
        }
        return PngReader.isNext(bytes) ? new PngReader(bytes).read() : XbmReader.read(TextFiles.reader(bytes));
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

    private static GreyImage of(Bitmap picture) throws IOException {
        GreyImage image = new GreyImage(picture.width(), picture.height());
        for (int i = 0; i < image.darkness.length; i++) {
            image.darkness[i] = (byte) (picture.get(i % picture.width(), i / picture.width()) ? BLACK : 0);
        }
        return image;
    }
}
