package dev.bezel.demo;

import dev.bezel.UiLoop;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.display.Display;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.time.VirtualTime;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Gives the demo a million random keys through the real driver, in a small heap. */
public final class Soak {
    private static final int ROUNDS = 10;
    private static final int KEYS_A_ROUND = 100_000;
    private static final List<Key> KEYS = List.of(Key.UP, Key.DOWN, Key.DOWN, Key.SELECT, Key.SELECT, Key.BACK);

    private Soak() {}

    public static void main(String[] args) {
        System.out.printf("Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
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
}
