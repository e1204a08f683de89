package dev.bezel.demo;

import dev.bezel.UiLoop;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/** Gives the demo a million random keys through the real driver, in a small heap, and then measures an idle menu. */
public final class Soak {
    private static final int ROUNDS = 10;
    private static final int KEYS_A_ROUND = 100_000;
    private static final Duration IDLE = Duration.ofSeconds(21);
    private static final List<Key> KEYS = List.of(Key.UP, Key.DOWN, Key.DOWN, Key.SELECT, Key.SELECT, Key.BACK);

    private Soak() {}

    public static void main(String[] args) {
        System.out.printf("Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        randomKeys();
        List.of(Panels.WH2004A, Panels.WG12864A, Panels.WG24064B).forEach(Soak::idle);
    }

    private static void randomKeys() {
        VirtualTime time = new VirtualTime();
        Display display = Panels.WH2004A.open(BusKind.GPIO8, (pin, high) -> {}, time);
        Random random = new Random(1);
        try (UiLoop loop = new UiLoop(new EspressoMachine(), display, time, Settings.inMemory())) {
            loop.onFailure(failure -> System.exit(1));
            for (int round = 1; round <= ROUNDS; round++) {
                for (int i = 0; i < KEYS_A_ROUND; i++) {
                    loop.keys().press(KEYS.get(random.nextInt(KEYS.size())));
                    loop.runFor(Duration.ofMillis(100));
                }
                System.gc();
                long used =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                System.out.printf(Locale.ROOT, "%,9d keys: %,d kB in use%n", round * KEYS_A_ROUND, used >> 10);
            }
        }
    }

    /** The boiler's simulation goes on behind the menu, twice a second, and so does the background repair. */
    private static void idle(Panel panel) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Counting display = new Counting(panel.open(panel.defaultBus(), (pin, high) -> {}, TimeSource.system()));
        try (UiLoop loop = new UiLoop(new EspressoMachine(), display)) {
            loop.keys().press(Key.SELECT);
            loop.runFor(Duration.ofSeconds(1));
            display.frames = 0;
            display.repairNanos = 0;
            long before = threads.getCurrentThreadCpuTime();
            loop.runFor(IDLE);
            System.out.printf(
                    Locale.ROOT,
                    "An idle menu on %s: %d frames, %.2f%% of a core; repair takes %.1f%% of the time, at"
                            + " %.2f of its pace%n",
                    panel,
                    display.frames,
                    100.0 * (threads.getCurrentThreadCpuTime() - before) / IDLE.toNanos(),
                    100.0 * display.repairNanos / IDLE.toNanos(),
                    (double) display.spacingNanos / IDLE.plusSeconds(1).toNanos());
        }
    }

    private static final class Counting implements Display {
        private final Display display;
        private int frames;
        private long repairNanos;
        private long spacingNanos;

        Counting(Display display) {
            this.display = display;
        }

        @Override
        public Geometry geometry() {
            return display.geometry();
        }

        @Override
        public void flush(Bitmap picture) {
            frames++;
            display.flush(picture);
        }

        @Override
        public Optional<Duration> repair() {
            long start = System.nanoTime();
            Optional<Duration> spacing = display.repair();
            repairNanos += System.nanoTime() - start;
            spacingNanos += spacing.orElseThrow().toNanos();
            return spacing;
        }
    }
}
