package dev.bezel.launcher.cli;

import dev.bezel.file.TextFiles;
import dev.bezel.launcher.console.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that say which characters the {@code font} command keeps. */
final class CharacterOptions {
    private static final int LONGEST_FILE = 1 << 22;
    private static final Pattern RANGE = Pattern.compile(
            "(?i)\\s*(?:U\\+|0x)?([\\da-f]{1,6})(?:\\s*(?:-|\\.\\.)\\s*(?:U\\+|0x)?([\\da-f]{1,6}))?\\s*");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    @Option(
            names = "--text-from",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Keeps what these text files use.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "Keeps what this text uses.")
    private List<String> texts = new ArrayList<>();

    @Option(
            names = "--range",
            paramLabel = "FROM-TO",
            split = ",",
            description = "Keeps these codes, in hex, as in 20-7E,B0.")
    private List<String> ranges = new ArrayList<>();

    boolean areGiven() {
        return !(files.isEmpty() && texts.isEmpty() && ranges.isEmpty());
    }

    /** Returns the texts and the content of the files. */
    String text() {
        return Stream.concat(texts.stream(), files.stream().map(CharacterOptions::read))
                .collect(Collectors.joining(" "));
    }

    /** Returns the characters of the ranges, with spaces between them so that no two combine. */
    String ranges() {
        StringBuilder characters = new StringBuilder();
        ranges.stream()
                .flatMapToInt(CharacterOptions::codes)
                .forEach(code -> characters.appendCodePoint(code).append(' '));
        return characters.toString();
    }

    private static IntStream codes(String range) {
        Matcher ends = RANGE.matcher(range);
        if (ends.matches()) {
            int first = Integer.parseInt(ends.group(1), 16);
            int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2), 16);
            if (first <= last && last <= Character.MAX_CODE_POINT) {
                return IntStream.rangeClosed(first, last);
            }
        }
        throw new UsageException(
                "--range takes codes in hex up to 10FFFF, the lower first, as in 20-7E. Not: " + range);
    }

    /** Translations and Java source may write a character as an escape, which counts as that character. */
    private static String read(Path file) {
        try (InputStream in = Files.newInputStream(file);
                Reader reader = TextFiles.reader(in)) {
            StringBuilder text = new StringBuilder();
            char[] part = new char[8192];
            for (int count = reader.read(part); count >= 0; count = reader.read(part)) {
                if (text.append(part, 0, count).length() > LONGEST_FILE) {
                    throw new IOException("it has more than " + LONGEST_FILE + " characters. Use --range instead");
                }
            }
            return ESCAPE.matcher(text)
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        } catch (IOException e) {
            throw UsageException.cannot("read", file, e);
        }
    }
}
