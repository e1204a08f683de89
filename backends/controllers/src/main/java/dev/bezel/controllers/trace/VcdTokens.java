package dev.bezel.controllers.trace;

import dev.bezel.file.CountedText;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a Value Change Dump into its words, holding one at a time, and knows the line of the last. */
final class VcdTokens {
    private static final int LONGEST = 1 << 16;

    private final CountedText in;
    private final StringBuilder token = new StringBuilder();

    private long tokenLine = 1;

    VcdTokens(Reader in) {
        this.in = new CountedText(in);
    }

    /** Returns the next word, or null at the end of the file. */
    @Nullable
    String next() throws IOException {
        int next = in.read();
        while (next >= 0 && CountedText.isBlank(next)) {
            next = in.read();
        }
        if (next < 0) {
            return null;
        }
        tokenLine = in.line();
        token.setLength(0);
        for (; next >= 0 && !CountedText.isBlank(next); next = in.read()) {
            if (token.append((char) next).length() > LONGEST) {
                throw malformed("has a word of more than " + LONGEST + " characters, so this is no VCD file");
            }
        }
        return token.toString();
    }

    /** Returns the next word, which must exist to complete {@code what}. */
    String nextIn(String what) throws IOException {
        String next = next();
        if (next == null) {
            throw malformed("ends in the middle of " + what + ". The file is cut off; export it again");
        }
        return next;
    }

    /** Returns the first few words before the next {@code $end}, and skips the rest. */
    List<String> section(String keyword) throws IOException {
        List<String> words = new ArrayList<>();
        for (String word = nextIn(keyword); !word.equalsIgnoreCase("$end"); word = nextIn(keyword)) {
            if (words.size() < 16) {
                words.add(word);
            }
        }
        return words;
    }

    IOException malformed(String problem) {
        return new IOException("line " + tokenLine + " " + problem);
    }

    /** Returns a word in quotes, cut short and with its control characters hidden. */
    static String quoted(String word) {
        return "\"" + (word.length() > 20 ? word.substring(0, 20) + "..." : word).replaceAll("\\p{C}", "?") + "\"";
    }
}
