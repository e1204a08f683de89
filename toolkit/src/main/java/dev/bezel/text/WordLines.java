package dev.bezel.text;

import dev.bezel.file.CountedText;
import java.io.IOException;
import java.io.Reader;

/**
 * Steps through the lines of a BDF file and finds their words, which blanks or quotes separate. Blank and COMMENT lines
 * are skipped. A large font has over a million lines, so nothing is allocated for a line, and only those words are
 * looked for that are asked for.
 */
final class WordLines {
    private static final int LONGEST_LINE = 1 << 16;
    /** The value of each ASCII character as a hex digit, or -1. */
    private static final int[] DIGITS = new int[128];

    static {
        for (int character = 0; character < DIGITS.length; character++) {
            DIGITS[character] = Character.digit(character, 16);
        }
    }

    private final Reader text;
    private final char[] buffer = new char[2 * LONGEST_LINE];
    private int filled;
    private boolean exhausted;
    /** Where the line's first word starts in the buffer. */
    private int start;
    /** Where the line's end is in the buffer. */
    private int end = -1;

    private long linesEnded;
    private long number = 1;

    WordLines(Reader text) {
        this.text = text;
    }

    /** Moves to the next line, and tells whether there was one. */
    boolean next() throws IOException {
        while (readLine()) {
            start = skipSeparators(start);
            if (start < end) {
                number = linesEnded + 1;
                if (!is("COMMENT")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether the first word is {@code keyword}, which is in capitals, in any letter case. */
    boolean is(String keyword) {
        int after = start + keyword.length();
        if (after > end || (after < end && !isSeparator(buffer[after]))) {
            return false;
        }
        for (int at = start; at < after; at++) {
            char letter = buffer[at];
            if ((letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter) != keyword.charAt(at - start)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a word is in quotes. */
    boolean isQuoted(int index) {
        return buffer[wordStart(index) - 1] == '"';
    }

    /** Returns a word, or an empty string if the line has fewer. */
    String word(int index) {
        int from = wordStart(index);
        return new String(buffer, from, skipWord(from) - from);
    }

    int number(int index, int min, int max) throws IOException {
        int at = wordStart(index);
        int to = skipWord(at);
        int sign = at < to && buffer[at] == '-' ? -1 : 1;
        at += at < to && (buffer[at] == '-' || buffer[at] == '+') ? 1 : 0;
        long value = at < to ? 0 : Long.MAX_VALUE;
        for (; at < to && value <= Integer.MAX_VALUE; at++) {
            value = buffer[at] >= '0' && buffer[at] <= '9' ? 10 * value + buffer[at] - '0' : Long.MAX_VALUE;
        }
        if (sign * value < min || sign * value > max) {
            throw malformed("needs a whole number from " + min + " to " + max + " as word " + (index + 1));
        }
        return (int) (sign * value);
    }

    /**
     * Reads the first word as hex, and puts up to {@code count} of its bytes into {@code bytes}.
     *
     * @return how many digits the word has, or -1 if it is not hex
     */
    int hex(byte[] bytes, int offset, int count) {
        int digits = 0;
        for (int at = start; at < end; at++, digits++) {
            char character = buffer[at];
            int digit = character < DIGITS.length ? DIGITS[character] : -1;
            if (digit < 0) {
                return isSeparator(character) ? digits : -1;
            }
            if (digits < 2 * count) {
                int index = offset + (digits >> 1);
                bytes[index] = (byte) ((digits & 1) == 0 ? digit << 4 : bytes[index] | digit);
            }
        }
        return digits;
    }

    IOException malformed(String problem) {
        return new IOException("line " + number + " " + problem);
    }

    /** Moves to the next line, even a blank one, and tells whether there was one. LF, CRLF and CR each end a line. */
    private boolean readLine() throws IOException {
        if (!exhausted && filled - end <= LONGEST_LINE + 2) {
            refill();
        }
        if (end >= filled) {
            return false;
        }
        int at = end + 1;
        if (end >= 0) {
            linesEnded++;
            at += buffer[end] == '\r' && at < filled && buffer[at] == '\n' ? 1 : 0;
        }
        start = at;
        while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
            at++;
        }
        end = at;
        if (end - start > LONGEST_LINE) {
            number = linesEnded + 1;
            throw malformed("has more than " + LONGEST_LINE + " characters, so this is another kind of file");
        }
        return true;
    }

    /** Drops what is before the line's end and fills the buffer, so that it holds all of the next line. */
    private void refill() throws IOException {
        int dropped = Math.max(0, end);
        System.arraycopy(buffer, dropped, buffer, 0, filled - dropped);
        filled -= dropped;
        end -= dropped;
        while (filled < buffer.length && !exhausted) {
            int count = text.read(buffer, filled, buffer.length - filled);
            exhausted = count < 0;
            filled += Math.max(0, count);
        }
    }

    private int wordStart(int index) {
        int at = start;
        for (int i = 0; i < index; i++) {
            at = skipSeparators(skipWord(at));
        }
        return at;
    }

    private int skipWord(int from) {
        int at = from;
        while (at < end && !isSeparator(buffer[at])) {
            at++;
        }
        return at;
    }

    private int skipSeparators(int from) {
        int at = from;
        while (at < end && isSeparator(buffer[at])) {
            at++;
        }
        return at;
    }

    private static boolean isSeparator(char character) {
        return CountedText.isBlank(character) || character == '"';
    }
}
