package dev.bezel.demo.files;

import dev.bezel.canvas.Bitmap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Gives each reader files at and past its limits, and prints what came of each. It is run in a small heap. */
public final class Oversized {
    private static final String GLYPH = "STARTCHAR a\nENCODING %d\nBBX %d %d 0 0\nBITMAP\n%sENDCHAR\n";
    private static final String FONT = "STARTFONT 2.1\nFONTBOUNDINGBOX 16 16 0 0\n";

    private final Path file;

    private Oversized(Path file) {
        this.file = file;
    }

    /** Takes a file to write to. Each line that it prints is a case, its milliseconds of CPU and its outcome. */
    public static void main(String[] args) throws IOException {
        Logger.getLogger("").setLevel(Level.OFF);
        Oversized cases = new Oversized(Path.of(args[0]));
        cases.properties();
        cases.pictures();
        cases.gifsBmpsAndJpegs();
        cases.fonts();
        cases.binaryFonts();
        cases.run(
                Format.VCD,
                "endless signals",
                "$timescale 1ns $end\n",
                200_000,
                i -> "$var wire 64 " + i + " s $end\n",
                "");
        cases.run(Format.VCD, "one endless word", "", 80, i -> "a".repeat(1 << 20), "");
    }

    private void properties() throws IOException {
        for (Format format : List.of(Format.WIRING, Format.TRANSLATIONS)) {
            run(format, "one endless line", "", 80, i -> "a".repeat(1 << 20), "");
            run(format, "endless lines", "", 500_000, i -> "a\n", "");
        }
        run(Format.TRANSLATIONS, "at the limit", "", 100_000, i -> "k" + i + "=te\n", "");
        run(Format.SETTINGS, "at the limit", "bezel.format = 1\n", 99_999, i -> "k" + i + "=te\n", "");
    }

    private void pictures() throws IOException {
        run(Format.PBM, "a billion dots", "P4\n40000 25000\n", 0, i -> "", "");
        run(Format.PBM, "at the limit", "P4\n4096 4096\n", 4096, i -> "U".repeat(512), "");
        run(Format.XBM, "a billion dots", "#define a_width 40000\n#define a_height 25000\n{", 0, i -> "", "");
        byte[] png = Format.PNG.sample(1);
        ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 25_000);
        run(Format.PNG, "a billion dots", Mutations.withPngSums(png));
    }

    private void gifsBmpsAndJpegs() throws IOException {
        for (Format format : List.of(Format.GIF, Format.BMP, Format.JPEG)) {
            int type = format == Format.GIF ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
            run(format, "at the limit", Samples.saved(new BufferedImage(2048, 2048, type), format.name()));
        }
        run(
                Format.GIF,
                "a billion dots",
                littleEndian(Format.GIF).putInt(6, 25_000 << 16 | 40_000).array());
        run(
                Format.BMP,
                "too many dots",
                Samples.saved(new BufferedImage(2049, 2048, BufferedImage.TYPE_BYTE_BINARY), "bmp"));
        byte[] jpeg = Format.JPEG.sample(1);
        int frameHeader = new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00FF\u00C0");
        run(
                Format.JPEG,
                "a billion dots",
                ByteBuffer.wrap(jpeg)
                        .putInt(frameHeader + 5, 25_000 << 16 | 40_000)
                        .array());
        run(Format.BMP, "endless bytes", "BM", 80, i -> "a".repeat(1 << 20), "");
        String transparentDot = "!\u00F9\4\1\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0";
        run(Format.GIF, "endless frames", "GIF89a\1\0\1\0\0\0\0", 1_000_000, i -> transparentDot, ";");
    }

    private static ByteBuffer littleEndian(Format format) {
        return ByteBuffer.wrap(format.sample(1)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void binaryFonts() throws IOException {
        run(
                Format.PCF,
                "at the limit",
                PcfSample.USUAL.of("ISO10646", "1", Collections.nCopies(65_535, new Bitmap(1, 61))));
        run(Format.PCF, "endless bytes", "\1fcp", 80, i -> "a".repeat(1 << 20), "");
        run(Format.GZIPPED_PCF, "endless bytes", Samples.gzipped(Arrays.copyOf(Format.PCF.sample(1), 17 << 20)));
        run(Format.TTF, "at the limit", TtfSample.of(60_000));
    }

    private void run(Format format, String name, byte[] content) throws IOException {
        Files.write(file, content);
        report(format, name);
    }

    private void fonts() throws IOException {
        run(
                Format.BDF,
                "at the limit",
                FONT,
                300_000,
                i -> GLYPH.formatted(i, 16, 16, "A5A5\n".repeat(16)),
                "ENDFONT\n");
        run(Format.BDF, "a billion dots", FONT, 1, i -> GLYPH.formatted(i, 40_000, 25_000, ""), "");
        run(Format.BDF, "endless glyphs", FONT, 400_000, i -> GLYPH.formatted(i, 1, 1, "80\n"), "ENDFONT\n");
    }

    private void run(Format format, String name, String head, int parts, IntFunction<String> part, String tail)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
            out.write(head);
            for (int i = 0; i < parts; i++) {
                out.write(part.apply(i));
            }
            out.write(tail);
        }
        report(format, name);
    }

    private void report(Format format, String name) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        String outcome = "read";
        try {
            format.read(file);
        } catch (IOException e) {
            outcome = "refused: " + e.getMessage().replace(file + ": ", "");
        }
        long millis = (threads.getCurrentThreadCpuTime() - start) / 1_000_000;
        System.out.println(format + ", " + name + " | " + millis + " ms | " + outcome);
    }
}
