package dev.bezel.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes control characters as escapes. Raw, they could recolour a terminal, move its cursor, or start a line that
 * passes for a log entry of its own.
 */
public final class SafeText {
    /** Control characters, Unicode's line separators, and the marks that reverse the direction of what follows. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private SafeText() {}

    /** Returns the text on one line. */
    public static String of(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(escape(found.group().charAt(0))));
    }

    /** Returns an exception whose stack trace is safe to print: the same one, unless a message in it is not safe. */
    public static Throwable of(Throwable failure) {
        return isSafe(failure, identitySet()) ? failure : new Copy(failure, identitySet());
    }

    private static String escape(char character) {
        return switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format(Locale.ROOT, "\\u%04x", (int) character);
        };
    }

    private static boolean isSafe(@Nullable Throwable failure, Set<Throwable> seen) {
        return failure == null
                || !seen.add(failure)
                || (!UNSAFE.matcher(failure.toString()).find()
                        && isSafe(failure.getCause(), seen)
                        && Arrays.stream(failure.getSuppressed()).allMatch(other -> isSafe(other, seen)));
    }

    /** Causes may form a ring. */
    private static Set<Throwable> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** Prints as its original does, but for the escapes. */
    @SuppressWarnings("OverrideThrowableToString") // It has to show the original's class, not its own.
    private static final class Copy extends Exception {
        private static final long serialVersionUID = 1L;

        Copy(Throwable original, Set<Throwable> seen) {
            super(SafeText.of(original.toString()));
            seen.add(original);
            setStackTrace(original.getStackTrace());
            Throwable cause = original.getCause();
            if (cause != null && !seen.contains(cause)) {
                initCause(new Copy(cause, seen));
            }
            for (Throwable other : original.getSuppressed()) {
                if (!seen.contains(other)) {
                    addSuppressed(new Copy(other, seen));
                }
            }
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
