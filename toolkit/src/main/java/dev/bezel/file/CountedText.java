package dev.bezel.file;

import java.io.IOException;
import java.io.Reader;

/** Text a character at a time, without a reader's locking, and with the number of the line that it is on. */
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

    /** Returns the line of the next character, from 1. LF, CRLF and CR each end one. */
    public long line() {
        return line;
    }

    /** Counts control characters and the no-break space of text that was pasted from a web page. */
    public static boolean isBlank(int character) {
        return character <= ' ' || character == '\u00A0';
    }
}
