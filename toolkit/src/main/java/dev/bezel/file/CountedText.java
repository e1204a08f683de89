package dev.bezel.file;

import java.io.IOException;
import java.io.Reader;

/** Reads text one character at a time and counts the lines. It avoids the lock that a Reader takes for each read. */
public final class CountedText {
    private final Reader in;
    private final char[] buffer = new char[8192];
    private int position;
    private int filled;
    private long line = 1;
    private int previous;

    public CountedText(Reader in) {
        this.in = in;
    }

    /** Returns the next character, or -1 at the end. */
    public int read() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
        }
        int next = position < filled ? buffer[position++] : -1;
        line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
        previous = next;
        return next;
    }

    /** Returns the number of the line that the next character is on, from 1. LF, CRLF and CR each end a line. */
    public long line() {
        return line;
    }

    /**
     * Tells whether a character is a blank: a space, a control character, or the no-break space that comes with text
     * pasted from a web page.
     */
    public static boolean isBlank(int character) {
        return character <= ' ' || character == '\u00A0';
    }
}
