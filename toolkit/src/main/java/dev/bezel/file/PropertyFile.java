package dev.bezel.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Java properties syntax and keeps what {@link Properties} loses: the order, the lines and repeated keys. */
public final class PropertyFile {
    /** Far more than any wiring or settings file holds. */
    public static final int MAX_CHARACTERS = 1 << 20;

    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s[#;!]");

    /** A key and its value, and the line on which they start, from 1. */
    public record Entry(int line, String key, String value) {
        /** Returns the value as {@link PropertyFile#word} does. */
        public String word() {
            return PropertyFile.word(value);
        }
    }

    /** Returns a value without a comment after it, blanks around it or quotes around it. */
    public static String word(String value) {
        Matcher comment = TRAILING_COMMENT.matcher(value);
        String word = (comment.find() ? value.substring(0, comment.start()) : value).strip();
        boolean quoted = word.length() >= 2 && word.matches("\".*\"|'.*'");
        return quoted ? word.substring(1, word.length() - 1).strip() : word;
    }

    private PropertyFile() {}

    /** Returns a file's entries. The message of an exception does not repeat the file's name. */
    public static List<Entry> read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(bytes);
        }
    }

    /** Returns the entries in a stream, which the caller closes. */
    public static List<Entry> read(InputStream bytes) throws IOException {
        List<Entry> entries = new ArrayList<>();
        byte[] content = bytes.readNBytes(4 * MAX_CHARACTERS + 8);
        List<String> lines = textOf(new ByteArrayInputStream(content)).lines().toList();
        for (int next = 0; next < lines.size(); ) {
            int first = next;
            boolean comment = lines.get(first).stripLeading().matches("(?s)[#!].*");
            do {
                next++;
            } while (!comment && next < lines.size() && continues(lines.get(next - 1)));
            parse(String.join("\n", lines.subList(first, next)), first + 1, entries);
        }
        if (TextFiles.isGuessed(content)) {
            entries.stream()
                    .filter(entry -> !entry.value().matches("\\p{ASCII}*"))
                    .findFirst()
                    .ifPresent(PropertyFile::warnOfGuess);
        }
        return entries;
    }

    private static void warnOfGuess(Entry entry) {
        System.getLogger(PropertyFile.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        "The file with " + entry.key() + " in line " + entry.line()
                                + " is not UTF-8, so it is read as Windows-1252: " + entry.value()
                                + ". If that is wrong, save the file as UTF-8");
    }

    private static String textOf(InputStream bytes) throws IOException {
        Reader reader = TextFiles.reader(bytes);
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            if (text.append(buffer, 0, count).length() > MAX_CHARACTERS) {
                throw new IOException(
                        "it has more than " + MAX_CHARACTERS + " characters, so it is another kind of file");
            }
        }
        if (text.indexOf("\0") >= 0) {
            throw new IOException("it is not a text file");
        }
        return text.toString().replace('\u00A0', ' '); // Text pasted from a web page has no-break spaces.
    }

    private static boolean continues(String line) {
        int backslashes = 0;
        while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }

    private static void parse(String entry, int line, List<Entry> entries) throws IOException {
        Properties one = new Properties();
        try {
            one.load(new StringReader(entry));
        } catch (IllegalArgumentException e) {
            throw new IOException("line " + line + " has \\u without four hex digits. Write \\\\ for a backslash", e);
        }
        one.forEach((key, value) -> entries.add(new Entry(line, key.toString(), value.toString())));
    }
}
