package dev.bezel.demo;

import dev.bezel.UiLoop;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Measures an idle menu on the real clock: alone, beside threads that keep every core busy, and then asleep. */
public final class IdleCost {
    private static final List<Panel> PANELS = List.of(Panels.WH2004A, Panels.WG12864A, Panels.WG24064B);
    private static final Duration IDLE = Duration.ofSeconds(27);
    /** By the display's own spacing, the slices of this much time mend any fault. */
    private static final Duration RECOVERY = Duration.ofMillis(9500);

    private static final int BUSY_THREADS_PER_CORE = 4;

    private IdleCost() {}

    public static void main(String[] args) throws Exception {
        PANELS.forEach(panel -> idle(panel, new VirtualTime(), Duration.ofMinutes(20))); // For the JIT compiler.
        SleepWakeUps.compareOptions();
        measure(0);
        measure(BUSY_THREADS_PER_CORE * Runtime.getRuntime().availableProcessors());
    }

    private static void measure(int busyThreads) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        for (int i = 0; i < busyThreads; i++) {
            threads.execute(() -> {
                while (!Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                }
            });
        }
        System.out.printf("%nBeside %d busy threads:%n", busyThreads);
        for (var line : PANELS.stream()
                .map(panel -> threads.submit(() -> idle(panel, TimeSource.system(), IDLE)))
                .toList()) {
            System.out.println(line.get());
        }
        threads.shutdownNow();
    }

    /** The boiler's simulation goes on behind the menu, twice a second, and so does the background repair. */
    private static String idle(Panel panel, TimeSource time, Duration span) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Timed display = new Timed(panel.open(panel.defaultBus(), (pin, high) -> {}, time), time);
        try (UiLoop loop = new UiLoop(new EspressoMachine(), display, time, Settings.inMemory())) {
            loop.keys().press(Key.SELECT);
            loop.runFor(Duration.ofSeconds(2));
            display.slices.clear();
            long before = threads.getCurrentThreadCpuTime();
            loop.runFor(span);
            long used = threads.getCurrentThreadCpuTime() - before;
            return String.format(
                    Locale.ROOT,
                    "%s: %.2f%% of a core; repair takes %.1f%% of the time, at %.2f of its pace, and %.2f s at worst",
                    panel,
                    100.0 * used / span.toNanos(),
                    100.0 * display.slices.stream().mapToLong(Slice::length).sum() / span.toNanos(),
                    pace(display.slices),
                    slowestRecovery(display.slices) / 1e9);
        }
    }

    private static double pace(List<Slice> slices) {
        long asked = slices.stream().skip(1).mapToLong(Slice::spacing).sum();
        return (double) asked
                / (slices.get(slices.size() - 1).start() - slices.get(0).start());
    }

    /** Returns the longest time from the start of one slice to the end of the last that a fault there would need. */
    private static long slowestRecovery(List<Slice> slices) {
        int needed = (int) (RECOVERY.toNanos() / slices.get(0).spacing());
        long slowest = 0;
        for (int first = 0; first + needed < slices.size(); first++) {
            Slice last = slices.get(first + needed);
            slowest = Math.max(
                    slowest, last.start() + last.length() - slices.get(first).start());
        }
        return slowest;
    }

    private record Slice(long start, long length, long spacing) {}

    private static final class Timed extends ForwardingDisplay {
        private final List<Slice> slices = new ArrayList<>();
        private final TimeSource time;

        Timed(Display display, TimeSource time) {
            super(display);
            this.time = time;
        }

        @Override
        public Optional<Duration> repair() {
            long start = time.nanos();
            Optional<Duration> spacing = super.repair();
            slices.add(
                    new Slice(start, time.nanos() - start, spacing.orElseThrow().toNanos()));
            return spacing;
        }
    }
}
