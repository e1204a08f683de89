package dev.bezel.text;

import dev.bezel.file.TextFiles;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads files of bitmap fonts, and tells their formats apart by content. */
final class FontFiles {
    /** How a TrueType font, an OpenType font and a collection of such fonts start. */
    static final Set<String> OUTLINE_SIGNATURES = Set.of("\0\1\0\0", "true", "OTTO", "ttcf");

    private static final String GZIP_SIGNATURE = "\u001F\u008B";
    private static final int SIGNATURE_BYTES = 4;
    private static final int BUFFER_BYTES = 1 << 16;

    private FontFiles() {}

    static GlyphSource read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, "The font " + file);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    static GlyphSource read(InputStream in) throws IOException {
        return read(in, "A font");
    }

    static IOException cannotRead(Path file, IOException cause) {
        return new IOException("Cannot read the font " + file + ": " + TextFiles.reason(cause), cause);
    }

    /** Returns a stream for {@link #signature}. Closing it leaves {@code in} open. */
    static InputStream buffered(InputStream in) {
        Objects.requireNonNull(in, "The font's stream is null. Is the resource missing?");
        return new BufferedInputStream(new FilterInputStream(in) {
            @Override
            public int available() {
                return 0; // The stream of a named pipe fails when it is asked.
            }

            @Override
            public void close() {}
        });
    }

    /** Returns the first bytes, a character for each, and leaves them to be read again. */
    static String signature(InputStream buffered) throws IOException {
        buffered.mark(SIGNATURE_BYTES);
        byte[] start = buffered.readNBytes(SIGNATURE_BYTES);
        buffered.reset();
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    private static GlyphSource read(InputStream in, String name) throws IOException {
        InputStream bytes = buffered(in);
        if (!signature(bytes).startsWith(GZIP_SIGNATURE)) {
            return readPlain(bytes, name);
        }
        try (InputStream unzipped = new GZIPInputStream(bytes, BUFFER_BYTES)) {
            GlyphSource glyphs = readPlain(buffered(unzipped), name);
            unzipped.skip(BUFFER_BYTES); // The checksum is verified at the end, which ENDFONT comes just before.
            return glyphs;
        } catch (EOFException e) {
            throw new IOException("its compressed data ends early. The file is cut off", e);
        } catch (ZipException e) {
            throw new IOException("its compressed data is damaged. Copy the file again", e);
        }
    }

    private static GlyphSource readPlain(InputStream bytes, String name) throws IOException {
        String signature = signature(bytes);
        if (OUTLINE_SIGNATURES.contains(signature)) {
            throw new IOException("it is a TTF or OTF font, which needs a size. Give one to OutlineFont.read, or to the"
                    + " font command with --size");
        }
        FontBuilder font = signature.equals(PcfReader.SIGNATURE)
                ? new PcfReader(bytes).read()
                : new BdfReader(TextFiles.reader(bytes)).read();
        return font.build(name);
    }
}
