package dev.bezel.demo;

import static dev.bezel.Widgets.marquee;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.state.Value;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts how often each thread of the process wakes while a panel with a marquee sleeps, as Linux reports it. */
public final class SleepWakeUps {
    private static final Path THREADS = Path.of("/proc/self/task");
    private static final String SWITCHES = "voluntary_ctxt_switches:";
    private static final int SECONDS = 24;

    private SleepWakeUps() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        print();
    }

    static void print() throws IOException, InterruptedException {
        if (!Files.isDirectory(THREADS)) {
            return;
        }
        App app = ui -> {
            ui.sleepAfter(Duration.ofSeconds(1));
            return marquee(Value.of("Far too long to fit on the glass. ".repeat(3)));
        };
        Panel panel = Panels.WG24064B;
        UiLoop loop = new UiLoop(app, panel.open(panel.defaultBus(), (pin, high) -> {}, TimeSource.system()));
        Thread thread = new Thread(loop::run, "the UI's");
        thread.start();
        wakeUps(); // Loads the classes that counting needs.
        Thread.sleep(4000);
        Map<String, Long> before = wakeUps();
        Thread.sleep(1000L * SECONDS);
        Map<String, Long> after = wakeUps();
        loop.stop();
        thread.join();

        System.out.printf("Wake-ups a second while %s sleeps:%n", panel);
        after.forEach((name, count) -> {
            long more = count - before.getOrDefault(name, 0L);
            if (more > 0) {
                System.out.printf(Locale.ROOT, "%6.2f %s%n", (double) more / SECONDS, name);
            }
        });
    }

    private static Map<String, Long> wakeUps() throws IOException {
        Map<String, Long> counts = new TreeMap<>();
        try (Stream<Path> threads = Files.list(THREADS)) {
            for (Path thread : threads.toList()) {
                try {
                    List<String> status = Files.readAllLines(thread.resolve("status"));
                    counts.merge(field(status, "Name:"), Long.parseLong(field(status, SWITCHES)), Long::sum);
                } catch (NoSuchFileException e) {
                    System.out.println("A thread ended while it was being counted.");
                }
            }
        }
        return counts;
    }

    private static String field(List<String> status, String name) {
        return status.stream()
                .filter(line -> line.startsWith(name))
                .findFirst()
                .orElseThrow()
                .substring(name.length())
                .strip();
    }
}
