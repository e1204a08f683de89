package dev.bezel.file;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A key and its value in Java properties syntax.
 *
 * @param line the line on which it starts, from 1
 * @param written the value as it stands in the file, with its escapes
 */
public record PropertyEntry(int line, String key, String value, String written) {
    private static final Pattern KEY = Pattern.compile("(?s)\\s*+((?:[^\\s=:\\\\]++|\\\\.)*+)\\s*+[=:]?\\s*+");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s([#;!]|//)");
    private static final Pattern QUOTED = Pattern.compile("(?s)\".*\"|'.*'");

    /** Matches a backslash that does not start one of the escapes that {@link #line} writes. */
    private static final String LONE = "\\\\(?![\\\\\"'#;!]|u\\p{XDigit}{4})";

    private static final Pattern WINDOWS_PATH =
            Pattern.compile("[\"']?(?:[A-Za-z]:|\\.\\.|\\\\\\\\[\\w.$-]++(?=\\\\[\\w&&[^tnrf]]))" + LONE);
    private static final Pattern BACKSLASHED = Pattern.compile("(?s)\\\\(u\\p{XDigit}{4}|.)");
    private static final Map<String, String> CONTROLS = Map.of("t", "\t", "n", "\n", "r", "\r", "f", "\f");
    private static final Pattern PERHAPS_A_PATH =
            Pattern.compile("(\\b[A-Z]:|^\\\\{2}[\\w.$-]++)\\\\[tnrf]|\\w\\\\[tnrf][\\w-]{0,99}\\.[a-z]{2,4}\\b");

    /**
     * Matches what looks like a comment in free text: a # after a blank, unless a digit follows, or a ; or ! after two
     * blanks. It is this strict because "No. #1" is ordinary text, and French puts one space before ; and !.
     */
    private static final Pattern PERHAPS_A_COMMENT = Pattern.compile("\\s#(?!\\d)|\\s\\s[;!]");

    /** Returns a value with any trailing comment, surrounding blanks and surrounding quotes removed. */
    public static String word(String value) {
        Matcher comment = TRAILING_COMMENT.matcher(value);
        String word = (comment.find() ? value.substring(0, comment.start()) : value).strip();
        return QUOTED.matcher(word).matches()
                ? word.substring(1, word.length() - 1).strip()
                : word;
    }

    /** Returns a line that reads back as exactly this key and value, with no warning from {@link #doubtAsText}. */
    public static String line(String key, String value) {
        String written = escaped(value, false).replaceAll("(?<=\\s)[#;!]|^[\"']", "\\\\$0");
        return escaped(key, true) + " = " + written + "\n";
    }

    /**
     * Tells whether a line's value starts like a Windows path. A backslash at the end of such a line is part of the
     * path, and does not continue the line.
     */
    static boolean holdsPath(String line) {
        return WINDOWS_PATH.matcher(line.substring(keyOf(line).end())).lookingAt();
    }

    /**
     * Reads an entry whose continuation lines have already been joined. If the value is a Windows path, or has a
     * backslash that starts no valid escape, all its backslashes are kept as they are.
     */
    static PropertyEntry parse(String text, int line) throws IOException {
        Matcher key = keyOf(text);
        String written = text.substring(key.end());
        if (text.indexOf('\\') < 0) {
            return new PropertyEntry(line, key.group(1), written, written);
        }
        if (BACKSLASHED
                .matcher(key.group(1))
                .results()
                .anyMatch(found -> found.group(1).equals("u"))) {
            throw new IOException("line " + line + " has \\u without four hex digits. Write \\\\ for a backslash");
        }
        boolean literal = holdsPath(text) || !hasOnlyEscapes(written);
        return new PropertyEntry(line, unescaped(key.group(1)), literal ? written : unescaped(written), written);
    }

    /** Returns the value as {@link #word(String)} does. */
    public String word() {
        return word(value);
    }

    /**
     * Returns a warning if the value, as free text, may hold something that was not meant as part of it.
     *
     * @param hasLines whether values in this kind of file often have line breaks, so that a backslash followed by n
     *     is no sign of a Windows path
     */
    public Optional<String> doubtAsText(String file, boolean hasLines) {
        String doubt;
        if (PERHAPS_A_COMMENT.matcher(written).find()) {
            doubt = "keeps what may be a comment. Move a comment to a line of its own, or put \\ before the sign";
        } else if (QUOTED.matcher(written).matches()) {
            doubt = "keeps its quotes. Take them out, or put \\ before the first";
        } else if (!value.equals(written)
                && (PERHAPS_A_PATH.matcher(written).find()
                        || BACKSLASHED
                                .matcher(written)
                                .results()
                                .anyMatch(found -> CONTROLS.containsKey(found.group(1))
                                        && !(hasLines && found.group(1).equals("n"))))) {
            doubt = "has an escape such as \\n or \\t. If that is a path, write \\\\ for each backslash";
        } else if (hasLines && endsInBackslash(written) && !holdsPath("key=" + written)) {
            doubt = "keeps its last backslash. To go on in the next line, indent that";
        } else {
            return Optional.empty();
        }
        return Optional.of(placeIn(file) + " is text, so it " + doubt);
    }

    /** Tells whether the line ends in a backslash that is not itself escaped by another. */
    static boolean endsInBackslash(String line) {
        int backslashes = 0;
        while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }

    String placeIn(String file) {
        return "In " + file + ", line " + line + ", " + key;
    }

    /** Matches the key and the separator after it. Both may be empty, so the match always succeeds. */
    private static Matcher keyOf(String text) {
        Matcher key = KEY.matcher(text);
        key.lookingAt();
        return key;
    }

    private static boolean hasOnlyEscapes(String text) {
        return BACKSLASHED
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .noneMatch(after -> after.length() == 1
                        && Character.isLetterOrDigit(after.charAt(0))
                        && !CONTROLS.containsKey(after));
    }

    private static String unescaped(String text) {
        return BACKSLASHED.matcher(text).replaceAll(found -> {
            String after = found.group(1);
            return Matcher.quoteReplacement(
                    after.length() == 5
                            ? String.valueOf((char) HexFormat.fromHexDigits(after, 1, 5))
                            : CONTROLS.getOrDefault(after, after));
        });
    }

    private static String escaped(String text, boolean isKey) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean unsafe = next == ' ' ? isKey || i == 0 || i == text.length() - 1 : isUnsafe(next);
            if (unsafe) {
                escaped.append(String.format("\\u%04x", (int) next));
            } else {
                escaped.append(next == '\\' || (isKey && "=:#!".indexOf(next) >= 0) ? "\\" : "")
                        .append(next);
            }
        }
        return escaped.toString();
    }

    private static boolean isUnsafe(char character) {
        return Character.isISOControl(character)
                || Character.isSpaceChar(character)
                || Character.isSurrogate(character)
                || character == PropertyFile.UNDECODABLE;
    }
}
