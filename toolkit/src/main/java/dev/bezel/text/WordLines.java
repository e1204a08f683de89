package dev.bezel.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Steps through the lines of a file that are not blank or a COMMENT, as words. */
final class WordLines {
    private static final int LONGEST_LINE = 1 << 16;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");

    private final Reader text;
    private String[] words = {""};
    private String keyword = "";
    private long number;
    private int previous;

    WordLines(Reader text) {
        this.text = text;
    }

    /** Moves to the next line, and tells whether there was one. */
    boolean next() throws IOException {
        for (String line = readLine(); line != null; line = readLine()) {
            words = BLANKS.split(line.strip(), -1);
            keyword = words[0].toUpperCase(Locale.ROOT);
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

    boolean is(String word) {
        return keyword.equals(word);
    }

    String word(int index) {
        return index < words.length ? words[index] : "";
    }

    int number(int index, int min, int max) throws IOException {
        String problem = "needs a whole number from " + min + " to " + max + " as word " + (index + 1);
        try {
            int value = Integer.parseInt(word(index));
            if (value < min || value > max) {
                throw malformed(problem);
            }
            return value;
        } catch (NumberFormatException e) {
            throw malformed(problem);
        }
    }

    IOException malformed(String problem) {
        return new IOException("line " + Math.max(1, number) + " " + problem);
    }

    private @Nullable String readLine() throws IOException {
        int next = text.read();
        if (previous == '\r' && next == '\n') {
            next = text.read();
        }
        if (next < 0) {
            return null;
        }
        number++;
        StringBuilder line = new StringBuilder();
        for (; next >= 0 && next != '\n' && next != '\r'; next = text.read()) {
            if (line.append((char) next).length() > LONGEST_LINE) {
                throw malformed("has more than " + LONGEST_LINE + " characters, so this is another kind of file");
            }
        }
        previous = next;
        return line.toString();
    }
}
