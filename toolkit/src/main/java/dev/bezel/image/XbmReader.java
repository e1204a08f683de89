package dev.bezel.image;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads an X bitmap, which is C source: two defines for the size, and then bytes with the leftmost dot in bit 0. */
final class XbmReader {
    private static final String UNKNOWN =
            "it is not a PNG, a GIF, a BMP, a JPEG, a PBM or an XBM with its width and height. Save it as one of those";

    private static final Pattern NUMBER = Pattern.compile("(?i)0x[\\da-f]{1,8}|0[0-7]{0,11}|[1-9]\\d{0,11}");

    private XbmReader() {}

    static GreyImage read(Reader text) throws IOException {
        StreamTokenizer words = new StreamTokenizer(new LimitedWords(text));
        words.resetSyntax();
        words.whitespaceChars(0, ' ');
        words.whitespaceChars(',', ',');
        words.whitespaceChars('\u00A0', '\u00A0');
        words.wordChars('0', '9');
        words.wordChars('A', 'Z');
        words.wordChars('a', 'z');
        words.wordChars('_', '_');
        words.slashStarComments(true);
        words.slashSlashComments(true);

        long width = -1;
        long height = -1;
        int bitsPerValue = Byte.SIZE;
        while (words.nextToken() != '{') {
            if (words.ttype == StreamTokenizer.TT_EOF) {
                throw new IOException(UNKNOWN);
            }
            String word = Objects.requireNonNullElse(words.sval, "").toLowerCase(Locale.ROOT);
            bitsPerValue = word.equals("short") ? Short.SIZE : bitsPerValue; // The older X10 form.
            width = word.endsWith("width") && width < 0 ? number(words) : width;
            height = word.endsWith("height") && height < 0 ? number(words) : height;
        }
        if (width < 0 || height < 0) {
            throw new IOException(UNKNOWN);
        }
        return dots(words, new GreyImage(width, height), bitsPerValue);
    }

    private static GreyImage dots(StreamTokenizer words, GreyImage image, int bitsPerValue) throws IOException {
        for (int y = 0; y < image.size().height(); y++) {
            long value = 0;
            for (int x = 0; x < image.size().width(); x++) {
                value = x % bitsPerValue == 0 ? number(words) : value >> 1;
                if (value >> bitsPerValue != 0) {
                    throw new IOException(
                            "line " + words.lineno() + " has a value of more than " + bitsPerValue + " bits");
                }
                image.set(x, y, (value & 1) != 0 ? 0xFF : 0);
            }
        }
        if (words.nextToken() == StreamTokenizer.TT_WORD) {
            throw new IOException("line " + words.lineno() + " has more values than " + image.size() + " dots need");
        }
        return image;
    }

    private static long number(StreamTokenizer words) throws IOException {
        if (words.nextToken() != StreamTokenizer.TT_WORD
                || !NUMBER.matcher(words.sval).matches()) {
            throw new IOException("line " + words.lineno() + " should have a number here. If this is an XBM, it is cut"
                    + " off or its size is wrong");
        }
        return Long.decode(words.sval); // As in C, a leading 0 makes it octal.
    }

    /** Limits the length of a word, so that a file of another format is not read into memory as one huge word. */
    private static final class LimitedWords extends Reader {
        private static final int LONGEST = 1 << 16;

        private final Reader text;
        private int length;

        LimitedWords(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int count) throws IOException {
            int read = text.read(buffer, offset, count);
            for (int i = 0; i < read; i++) {
                length = buffer[offset + i] <= ' ' || buffer[offset + i] == ',' ? 0 : length + 1;
                if (length > LONGEST) {
                    throw new IOException(UNKNOWN);
                }
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
