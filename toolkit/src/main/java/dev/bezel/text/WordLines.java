package dev.bezel.text;

import dev.bezel.file.CountedText;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Steps through the lines of a BDF file and splits each into words. Blank and COMMENT lines are skipped. */
final class WordLines {
    private static final int LONGEST_LINE = 1 << 16;

    private final CountedText text;
    private final List<String> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private String keyword = "";
    private long number = 1;

    WordLines(Reader text) {
        this.text = new CountedText(text);
    }

    /** Moves to the next line, and tells whether there was one. */
    boolean next() throws IOException {
        for (boolean more = true; more; ) {
            more = readLine();
            keyword = word(0).toUpperCase(Locale.ROOT);
            if (!keyword.isEmpty() && !is("COMMENT")) {
                return true;
            }
        }
        return false;
    }

    /** Returns the line's first word in capitals. */
    String keyword() {
        return keyword;
    }

    boolean is(String expected) {
        return keyword.equals(expected);
    }

    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    int number(int index, int min, int max) throws IOException {
        long value;
        try {
            value = Integer.parseInt(word(index));
        } catch (NumberFormatException e) {
            value = Long.MAX_VALUE;
        }
        if (value < min || value > max) {
            throw malformed("needs a whole number from " + min + " to " + max + " as word " + (index + 1));
        }
        return (int) value;
    }

    IOException malformed(String problem) {
        return new IOException("line " + number + " " + problem);
    }

    /** Reads the words up to a line end, and tells whether the file goes on. */
    private boolean readLine() throws IOException {
        words.clear();
        for (int length = 0; length <= LONGEST_LINE; length++) {
            int next = text.read();
            if (!CountedText.isBlank(next)) {
                number = text.line();
                word.append((char) next);
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (next < 0 || next == '\n' || next == '\r') {
                return next >= 0;
            }
        }
        throw malformed("has more than " + LONGEST_LINE + " characters, so this is another kind of file");
    }
}
