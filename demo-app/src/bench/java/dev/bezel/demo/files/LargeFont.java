package dev.bezel.demo.files;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.text.Font;
import dev.bezel.text.FontSubset;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Measures a font of Unifont's size in a new JVM, since an app reads its font once and with no warm-up. */
public final class LargeFont {
    private static final int GLYPHS = 57_086;
    private static final int RUNS = 5;

    private LargeFont() {}

    /** Takes any font file. Prints what it costs to read it and draw a line. */
    public static void main(String[] args) throws IOException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long heap = heapInUse();
        long start = System.nanoTime();
        long cpu = threads.getCurrentThreadCpuTime();
        Font font = Font.read(Path.of(args[0]));
        font.draw(new Bitmap(128, 64).canvas(), "Hello, 世界", 0, 0, Ink.SET);
        long cpuNanos = threads.getCurrentThreadCpuTime() - cpu;
        long nanos = System.nanoTime() - start;
        double megabytes = (heapInUse() - heap) / 1e6;
        System.out.printf(Locale.ROOT, "%.2f s | %.2f s of CPU | %.1f MB%n", nanos / 1e9, cpuNanos / 1e9, megabytes);
        Reference.reachabilityFence(font);
    }

    /** Writes the font to {@code file} in each format in turn, and measures it. */
    static void measure(Path file) throws IOException, InterruptedException {
        Random random = new Random(1);
        List<Bitmap> glyphs = Stream.generate(() -> glyph(random)).limit(GLYPHS).toList();
        Files.write(file, Samples.gzipped(PcfSample.USUAL.of("ISO10646", "1", glyphs)));
        runInNewJvms("gzipped PCF", file);
        FontSubset whole = FontSubset.of(Font.read(file));
        try (Writer out = Files.newBufferedWriter(file)) {
            whole.writeBdf(out);
        }
        runInNewJvms("BDF", file);
    }

    private static void runInNewJvms(String format, Path file) throws IOException, InterruptedException {
        System.out.println(GLYPHS + " glyphs of 16x16, " + format + ", " + Files.size(file) / 1000 + " kB:");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        for (int run = 0; run < RUNS; run++) {
            new ProcessBuilder(java, "-cp", classPath, LargeFont.class.getName(), file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
        }
    }

    private static Bitmap glyph(Random random) {
        Bitmap glyph = new Bitmap(16, 16);
        random.ints(80, 0, 256).forEach(dot -> glyph.set(dot % 16, dot / 16, true));
        return glyph;
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
