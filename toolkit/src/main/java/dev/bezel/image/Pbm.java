package dev.bezel.image;

import dev.bezel.canvas.Bitmap;
import dev.bezel.file.TextFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes Netpbm's one-bit format, in which 1 is ink. A file may hold several pictures in a row. One thread
 * uses a reader at a time.
 */
public final class Pbm {

    private static final int END = -1;
    private static final int SNIFFED_BYTES = 64;

    private final InputStream in;
    /**
     * Set only if the file has a byte-order mark or is in UTF-16, as happens when a Windows editor saves a plain (text)
     * PBM.
     */
    private @Nullable Reader marked;

    private int picturesRead;
    private int blankAfterSide;

    /** Prepares to read plain (P1) or binary (P4) pictures from {@code in}, which the caller closes. */
    public Pbm(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /**
     * Tells whether a PBM, or another Netpbm format, starts at the stream's position. The stream must support mark and
     * reset.
     */
    public static boolean isNext(InputStream in) throws IOException {

        try (BufferedReader text = TextFiles.reader(new ByteArrayInputStream(peek(in)))) {
            return text.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .limit(1)
                    .anyMatch(line -> line.matches("(?si)P\\d.*"));
        }
    }

    /** Writes one binary picture. */
    public static void write(Bitmap picture, OutputStream out) throws IOException {
        out.write(("P4\n" + picture.width() + " " + picture.height() + "\n").getBytes(StandardCharsets.US_ASCII));
        byte[] row = new byte[(picture.width() + 7) / 8];
        for (int y = 0; y < picture.height(); y++) {
            for (int i = 0; i < row.length; i++) {
                int dots = (int) picture.dots(8 * i, y, Math.min(8, picture.width() - 8 * i));
                row[i] = (byte) (Integer.reverse(dots) >>> 24);
            }
            out.write(row);
        }
    }

    /**
     * Returns the next picture, or nothing after the last.
     *
     * @throws IOException also if the input is not PBM or holds no picture; the message says what is wrong
     */
    public Optional<Bitmap> next() throws IOException {
        if (picturesRead == 0) {
            marked = TextFiles.isMarkedOrWide(peek(in)) ? TextFiles.reader(in) : null;
        }
        int first = nextVisible();
        if (first == END && picturesRead > 0) {
            return Optional.empty();
        }
        int format = first == 'P' || first == 'p' ? read() : END;
        if (format != '1' && format != '4') {
            throw malformed(
                    picturesRead == 0
                            ? "does not start with P1 or P4. Save it as a one-bit PBM"
                            : "does not start with P1 or P4, so the one before has more dots than its header"
                                    + " says. Save it again");
        }
        Bitmap picture = new Bitmap(PictureLimits.size(side("width"), side("height")));
        if (format == '4') {
            findBinaryRows();
        }
        for (int y = 0; y < picture.height(); y++) {
            if (format == '1') {
                readPlainRow(picture, y);
            } else {
                readBinaryRow(picture, y);
            }
        }
        picturesRead++;
        return Optional.of(picture);
    }

    private void readPlainRow(Bitmap picture, int y) throws IOException {
        for (int x = 0; x < picture.width(); x++) {
            int dot = nextVisible();
            if (dot != '0' && dot != '1') {
                throw dot == END ? cutOff(picture, y) : malformed("has something other than 0 or 1 in row " + (y + 1));
            }
            picture.set(x, y, dot == '1');
        }
    }

    private void readBinaryRow(Bitmap picture, int y) throws IOException {
        byte[] row = in.readNBytes((picture.width() + 7) / 8);
        if (row.length * 8 < picture.width()) {
            throw cutOff(picture, y);
        }
        for (int x = 0; x < picture.width(); x++) {
            picture.set(x, y, (row[x / 8] & (0x80 >> (x % 8))) != 0);
        }
    }

    /**
     * Moves to the first binary row, which starts one blank (or one CRLF) after the height. Further blanks there would
     * be read as dots, so a file that seems to have them is refused.
     */
    private void findBinaryRows() throws IOException {
        if (marked != null) {
            throw malformed("is binary, but was saved as text. Save it again from the program that drew it");
        }
        String next = new String(peek(in), StandardCharsets.ISO_8859_1);
        if (blankAfterSide == '\r' && next.startsWith("\n")) {
            in.skipNBytes(1);
        } else if (blankAfterSide == ' ' && next.matches("(?s) *(\\r?\\n|#).*")) {
            throw malformed("has blanks or a comment after its height, which could as well be dots. Take them out");
        }
    }

    /** Reads a number and the single blank after it. */
    private long side(String name) throws IOException {
        long value = 0;
        int next = nextVisible();
        while (next >= '0' && next <= '9' && value <= Integer.MAX_VALUE) {
            value = 10 * value + next - '0';
            next = nextOutsideComments();
        }
        if (value > Integer.MAX_VALUE) {
            throw malformed("claims a " + name + " of more than two billion dots. Save it again");
        }
        if (!Character.isWhitespace(next)) {
            throw malformed("needs a whole number as its " + name);
        }
        blankAfterSide = next;
        return value;
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] start = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        return start;
    }

    private int nextVisible() throws IOException {
        int next = nextOutsideComments();
        while (Character.isWhitespace(next)) {
            next = nextOutsideComments();
        }
        return next;
    }

    private int nextOutsideComments() throws IOException {
        int next = read();
        if (next == '#') {
            while (next != '\n' && next != '\r' && next != END) {
                next = read();
            }
        }
        return next;
    }

    private int read() throws IOException {
        return marked == null ? in.read() : marked.read();
    }

    private IOException cutOff(Bitmap picture, int y) {
        return malformed("ends in row " + (y + 1) + " of " + picture.height() + ". The file is cut off");
    }

    private IOException malformed(String problem) {
        return new IOException("picture " + (picturesRead + 1) + " " + problem);
    }
}
