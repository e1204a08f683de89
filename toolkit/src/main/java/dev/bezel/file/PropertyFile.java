package dev.bezel.file;

import dev.bezel.log.SafeLogger;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Reads Java properties syntax and keeps what {@link Properties} loses: the order, the lines and repeated keys. Blanks
 * at the end of a line do not count.
 */
public final class PropertyFile {
    /** The limit on a file's length, far above that of any real wiring, settings or translation file. */
    public static final int MAX_CHARACTERS = 1 << 20;

    public static final int MAX_LINES = 100_000;

    static final char UNDECODABLE = 0xFFFD;

    private static final Pattern COMMENT = Pattern.compile("\\s*+[#!]");

    private PropertyFile() {}

    /** Returns a file's entries. The message of an exception does not repeat the file's name. */
    public static List<PropertyEntry> read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(bytes, file.toString());
        }
    }

    /** Returns the entries in a stream, which the caller closes. Warnings refer to the stream as {@code name}. */
    public static List<PropertyEntry> read(InputStream bytes, String name) throws IOException {
        byte[] content = bytes.readNBytes(4 * MAX_CHARACTERS + 8);
        List<String> lines = linesOf(content);
        List<PropertyEntry> entries = new ArrayList<>();
        for (int next = 0; next < lines.size(); next++) {
            int first = next;
            if (lines.get(first).isBlank() || COMMENT.matcher(lines.get(first)).lookingAt()) {
                continue;
            }
            StringBuilder text = new StringBuilder();
            while (continues(lines, next)) {
                String part = lines.get(next++).strip();
                text.append(part, 0, part.length() - 1);
            }
            entries.add(PropertyEntry.parse(text + trimmed(lines.get(next)), first + 1));
        }
        warnOfEncoding(entries, TextFiles.isGuessed(content), name);
        return entries;
    }

    /**
     * Returns the last entry for each key, in a map that ignores letter case. If keys are repeated with different
     * values, it logs a warning for the first of them.
     */
    public static Map<String, PropertyEntry> lastOfEachKey(List<PropertyEntry> entries, String name) {
        Map<String, PropertyEntry> byKey = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        boolean warned = false;
        for (PropertyEntry entry : entries) {
            PropertyEntry earlier = byKey.put(entry.key(), entry);
            if (earlier != null && !earlier.value().equals(entry.value()) && !warned) {
                warn(entry.placeIn(name) + " replaces that of line " + earlier.line() + ". Keep one of them");
                warned = true;
            }
        }
        return byKey;
    }

    /** Logs a warning about a file that could be read, but that a person should check. */
    public static void warn(String message) {
        SafeLogger.of(PropertyFile.class).log(System.Logger.Level.WARNING, message);
    }

    private static void warnOfEncoding(List<PropertyEntry> entries, boolean guessed, String name) {
        entries.stream()
                .filter(entry -> entry.written().chars().anyMatch(next -> guessed ? next > 0x7F : next == UNDECODABLE))
                .findFirst()
                .ifPresent(entry -> warn(entry.placeIn(name) + " is not UTF-8, so it is read"
                        + (guessed ? " as Windows-1252: " : " as: ") + entry.value()
                        + ". If that is wrong, save the file as UTF-8"));
    }

    private static List<String> linesOf(byte[] content) throws IOException {
        Reader reader = TextFiles.reader(new ByteArrayInputStream(content));
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        for (int count = reader.read(buffer);
                count >= 0 && text.length() <= MAX_CHARACTERS;
                count = reader.read(buffer)) {
            text.append(buffer, 0, count);
        }
        // Text pasted from a web page has no-break spaces.
        List<String> lines = text.toString()
                .replace('\u00A0', ' ')
                .lines()
                .limit(MAX_LINES + 1L)
                .toList();
        if (text.length() > MAX_CHARACTERS || lines.size() > MAX_LINES) {
            throw new IOException("it has more than " + MAX_CHARACTERS + " characters or " + MAX_LINES
                    + " lines, so it is another kind of file");
        }
        if (text.indexOf("\0") >= 0) {
            throw new IOException("it is not a text file in UTF-8, UTF-16 or Windows-1252");
        }
        return lines;
    }

    /**
     * Tells whether a line continues on the next. A backslash at its end usually means that, but it can also be the end
     * of a path or, if blanks follow it, an escaped space. So the next line is never joined on if it is clearly an
     * entry of its own.
     */
    private static boolean continues(List<String> lines, int index) {
        String line = lines.get(index);
        if (index + 1 == lines.size()
                || !PropertyEntry.endsInBackslash(line.stripTrailing())
                || PropertyEntry.holdsPath(line)) {
            return false;
        }
        String next = lines.get(index + 1);
        return line.endsWith("\\")
                ? !next.matches("(?s)[\\w.-]++\\s*+=.*")
                : !next.matches("(?s)\\s*+(|[#!].*|[^\\s=]++\\s*+=.*)");
    }

    private static String trimmed(String line) {
        String text = line.strip();
        return PropertyEntry.endsInBackslash(text) && !line.endsWith("\\") && !PropertyEntry.holdsPath(text)
                ? text + " "
                : text;
    }
}
