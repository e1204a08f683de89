package dev.bezel.text;

import dev.bezel.file.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Reads font files. */
final class FontFiles {
    private FontFiles() {}

    static GlyphSource read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw new IOException("Cannot read the font " + file + ": " + TextFiles.reason(e), e);
        }
    }

    static GlyphSource read(InputStream in) throws IOException {
        Objects.requireNonNull(in, "The font's stream is null. Is the resource missing?");
        return new BdfReader(TextFiles.reader(in)).read();
    }
}
