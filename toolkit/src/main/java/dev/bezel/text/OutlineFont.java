package dev.bezel.text;

import dev.bezel.file.DesktopModule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads TrueType and OpenType fonts (TTF and OTF), whose glyphs are outlines that fit any size. Each glyph is turned
 * into dots at its first use, with the font's hints and without anti-aliasing. This needs the module {@code
 * java.desktop}, but no screen.
 */
public final class OutlineFont {
    private static final int MAX_SIZE = 256;

    private OutlineFont() {}

    /**
     * Reads a font, or the first font of a collection. The file must stay in place while the font is in use.
     *
     * @param size the font's size (its em) in dots, from 1 to 256. A line is usually about a fifth higher than that.
     * @throws IOException also if the file is malformed, or {@code java.desktop} is missing
     */
    public static Font read(Path file, int size) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            boolean onDisk = file.getFileSystem().equals(FileSystems.getDefault()) && Files.isRegularFile(file);
            return read(in, onDisk ? Optional.of(file) : Optional.empty(), size);
        } catch (IOException e) {
            throw FontFiles.cannotRead(file, e);
        }
    }

    /** Reads a font from a stream, which the caller closes. Java copies it to a temporary file. */
    public static Font read(InputStream in, int size) throws IOException {
        return read(in, Optional.empty(), size);
    }

    private static Font read(InputStream in, Optional<Path> file, int size) throws IOException {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("A font's size must be 1 to " + MAX_SIZE + " dots, not " + size);
        }
        InputStream bytes = FontFiles.buffered(in);
        if (!FontFiles.OUTLINE_SIGNATURES.contains(FontFiles.signature(bytes))) {
            throw new IOException("it is no TTF or OTF font. If it is a BDF or PCF font, read it without a size");
        }
        DesktopModule.require("a TTF or OTF font", "convert it to BDF with the font command");
        return new Font(OutlineGlyphs.read(bytes, file, size), 0);
    }
}
