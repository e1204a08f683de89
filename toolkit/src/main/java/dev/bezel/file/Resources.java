package dev.bezel.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The text files that come with the toolkit. */
public final class Resources {
    private Resources() {}

    /** Returns the lines of a file beside the class {@code anchor}, without comments and empty lines. */
    public static List<String> lines(Class<?> anchor, String name) {
        try (InputStream in = anchor.getResourceAsStream(name)) {
            byte[] file = Objects.requireNonNull(in, () -> name + " is missing from the jar")
                    .readAllBytes();
            return new String(file, StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
