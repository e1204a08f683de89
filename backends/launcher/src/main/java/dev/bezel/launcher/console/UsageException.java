package dev.bezel.launcher.console;

import dev.bezel.file.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The arguments, or a file that they name, are wrong. The message gives the cause and the fix. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the exception for a file that could not be used, such as "Cannot show a.pbm: ...". */
    public static UsageException cannot(String verb, Path file, IOException cause) {
        return new UsageException("Cannot " + verb + " " + file + ": " + TextFiles.reason(cause), cause);
    }

    /** Returns what {@code lookUp} gives, taking its {@link IllegalArgumentException} as the user's mistake. */
    public static <T> T blamingUser(Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
