package dev.bezel.launcher.console;

import dev.bezel.log.SafeText;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Escapes the control characters in all that is printed, whatever its source, but for line ends and tabs. */
final class SafeWriter extends FilterWriter {
    private static final Pattern WITHIN_A_LINE = Pattern.compile("(?:[^\\r\\n\\t]|\\r(?!\\n))++");

    SafeWriter(Writer out) {
        super(out);
    }

    @Override
    public void write(int character) throws IOException {
        write(String.valueOf((char) character), 0, 1);
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        write(new String(characters, offset, length), 0, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        out.write(WITHIN_A_LINE
                .matcher(text.substring(offset, offset + length))
                .replaceAll(part -> Matcher.quoteReplacement(SafeText.of(part.group()))));
    }
}
