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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts how often each thread of the process wakes while a panel with a marquee sleeps, as Linux reports it. */
public final class SleepWakeUps {
    private static final Path THREADS = Path.of("/proc/self/task");
    private static final String SWITCHES = "voluntary_ctxt_switches:";
    private static final int SECONDS = 60;

    private SleepWakeUps() {}

    /** Counts in a new JVM without options, and then in one with the service options. */
    static void compareOptions() throws IOException, InterruptedException {
        if (!Files.isDirectory(THREADS)) {
            return;
        }
        for (String options : List.of("-Xmx64m", ServiceOptions.WORDS)) {
            System.out.printf("%nWith %s%n", options);
            List<String> command = new ArrayList<>(List.of(ServiceOptions.JAVA));
            command.addAll(List.of(options.split(" ")));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), SleepWakeUps.class.getName()));
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new IllegalStateException("This failed: " + String.join(" ", command));
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        App app = ui -> {
            ui.sleepAfter(Duration.ofSeconds(1));
            return marquee(Value.of("Far too long to fit on the glass. ".repeat(3)));
        };
        Panel panel = Panels.WG24064B;
        UiLoop loop = new UiLoop(app, panel.open(panel.defaultBus(), (pin, high) -> {}, TimeSource.system()));
        Thread thread = new Thread(loop::run, "the UI's");
        thread.start();
        wakeUps(); // Loads the classes that counting needs.
        Thread.sleep(12_000); // Until the compiler has nothing more to do.
        Map<String, Long> before = wakeUps();
        Thread.sleep(1000L * SECONDS);
        Map<String, Long> after = wakeUps();
        loop.stop();
        thread.join();

        System.out.printf("Wake-ups a second while %s sleeps:%n", panel);
        after.replaceAll((name, count) -> count - before.getOrDefault(name, 0L));
        after.values().removeIf(count -> count <= 0);
        after.forEach(SleepWakeUps::print);
        print("in all", after.values().stream().mapToLong(Long::longValue).sum());
    }

    private static void print(String name, long count) {
        System.out.printf(Locale.ROOT, "%6.2f %s%n", (double) count / SECONDS, name);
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
