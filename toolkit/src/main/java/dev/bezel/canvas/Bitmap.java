package dev.bezel.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A picture of one bit per dot, packed 64 dots to a word. It starts blank. Not thread-safe. */
public final class Bitmap {
    private final Size size;
    private final int wordsPerRow;
    /** The dots, row by row. In each word, bit 0 is the leftmost dot. Unused bits at the end of a row stay 0. */
    private final long[] words;

    /** Makes a blank picture with this width and height in dots. Either may be 0. */
    public Bitmap(int width, int height) {
        this(new Size(width, height));
    }

    /** Makes a blank picture. */
    public Bitmap(Size size) {
        this.size = size;
        this.wordsPerRow = Math.addExact(size.width(), Long.SIZE - 1) / Long.SIZE;
        this.words = new long[Math.multiplyExact(wordsPerRow, size.height())];
    }

    /** Reads a picture as {@link #toString} writes it: a line per row, {@code #} for ink and {@code .} for none. */
    public static Bitmap parse(String picture) {
        return ofRows(picture.lines().toList());
    }

    /** Returns a picture with these rows from the top down, each of {@code #} for ink and {@code .} for none. */
    public static Bitmap of(String... rows) {
        return ofRows(List.of(rows));
    }

    private static Bitmap ofRows(List<String> rows) {
        Bitmap bitmap = new Bitmap(rows.isEmpty() ? 0 : rows.get(0).length(), rows.size());
        for (int y = 0; y < rows.size(); y++) {
            String row = rows.get(y);
            if (row.length() != bitmap.width()
                    || !row.replace("#", "").replace(".", "").isEmpty()) {
                throw new IllegalArgumentException(
                        "Row " + (y + 1) + " must be " + bitmap.width() + " characters, each # or ., but is: " + row);
            }
            for (int x = 0; x < row.length(); x++) {
                bitmap.set(x, y, row.charAt(x) == '#');
            }
        }
        return bitmap;
    }

    /** Returns the size in dots, which never changes. */
    public Size size() {
        return size;
    }

    /** Returns the number of dots across. */
    public int width() {
        return size.width();
    }

    /** Returns the number of dots down. */
    public int height() {
        return size.height();
    }

    /** Returns a canvas that draws on the whole of this picture. */
    public Canvas canvas() {
        return new Canvas(this);
    }

    /** Tells whether a dot is on ("has ink"). The dot must be inside the picture. */
    public boolean get(int x, int y) {
        return dots(x, y, 1) != 0;
    }

    /** Turns a dot on or off. The dot must be inside the picture. */
    public void set(int x, int y, boolean inked) {
        Objects.checkIndex(x, width());
        Objects.checkIndex(y, height());
        apply(x, y, 1, inked ? Ink.SET : Ink.CLEAR);
    }

    /** Returns 1 to 64 dots of a row, the leftmost in bit 0. They must be inside the picture. */
    public long dots(int x, int y, int count) {
        Objects.checkIndex(count - 1, Long.SIZE);
        Objects.checkFromIndexSize(x, count, width());
        int index = Objects.checkIndex(y, height()) * wordsPerRow + x / Long.SIZE;
        int shift = x % Long.SIZE;
        long dots = words[index] >>> shift;
        if (shift + count > Long.SIZE) {
            dots |= words[index + 1] << (Long.SIZE - shift);
        }
        return dots & (-1L >>> (Long.SIZE - count));
    }

    /**
     * Applies the ink to each dot of a row whose bit is set, where bit 0 is the dot at {@code x}. The caller must
     * already have removed the bits that lie outside the picture.
     */
    void apply(int x, int y, long dots, Ink ink) {
        int index = y * wordsPerRow + x / Long.SIZE;
        int shift = x % Long.SIZE;
        words[index] = ink.apply(words[index], dots << shift);
        long spill = shift == 0 ? 0 : dots >>> (Long.SIZE - shift);
        if (spill != 0) {
            words[index + 1] = ink.apply(words[index + 1], spill);
        }
    }

    /** Returns a copy. Drawing on either picture does not affect the other. */
    public Bitmap copy() {
        Bitmap copy = new Bitmap(size);
        System.arraycopy(words, 0, copy.words, 0, words.length);
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that && size.equals(that.size) && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return 31 * size.hashCode() + Arrays.hashCode(words);
    }

    /** Returns the picture as lines of {@code #} and {@code .}. */
    @Override
    public String toString() {
        StringBuilder picture = new StringBuilder();
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                picture.append(get(x, y) ? '#' : '.');
            }
            picture.append('\n');
        }
        return picture.toString();
    }
}
