package dev.bezel.demo.files;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Measures each reader on a file of a usual size and on one ten times as large, and then at and past its limits. */
public final class ReaderGrowth {
    private static final long WARM_UP_NANOS = 1_000_000_000;
    private static final int RUNS = 31;

    private ReaderGrowth() {}

    private record Cost(int bytes, long nanos, long allocated) {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path file = Files.createTempFile("bezel", ".sample");
        System.out.println("| file | size | time | ten times the size: time | allocation |");
        System.out.println("|---|--:|--:|--:|--:|");
        for (Format format : Format.values()) {
            int scale = format == Format.WIRING || format == Format.VCD ? 50 : 500;
            measure(format, 10 * scale, file);
            Cost usual = measure(format, scale, file);
            Cost large = measure(format, 10 * scale, file);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f kB | %.2f ms | × %.1f | × %.1f |%n",
                    format,
                    usual.bytes() / 1e3,
                    usual.nanos() / 1e6,
                    (double) large.nanos() / usual.nanos(),
                    (double) large.allocated() / usual.allocated());
        }
        Oversized.main(new String[] {file.toString()});
        LargeFont.measure(file);
        Files.delete(file);
    }

    private static Cost measure(Format format, int scale, Path file) throws IOException {
        byte[] sample = format.sample(scale);
        Files.write(file, sample);
        for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; ) {
            format.read(file);
        }
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = threads.getCurrentThreadCpuTime();
            format.read(file);
            nanos[run] = threads.getCurrentThreadCpuTime() - start;
        }

        return new Cost(
                sample.length,
                Arrays.stream(nanos).min().orElseThrow(),
                (threads.getCurrentThreadAllocatedBytes() - before) / RUNS);
    }
}
