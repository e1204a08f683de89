package dev.bezel.demo;

import dev.bezel.App;
import dev.bezel.Widgets;
import dev.bezel.demo.examples.Thermostat;
import dev.bezel.launcher.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Starts an empty {@code main} and the README's app in turn, each in a new JVM, and prints the ratios. Each app ends
 * right after its first picture, so the figures include its ending. It needs Linux, and the jar of {@code mvn package}.
 */
public final class StartTimes {
    private static final int ROUNDS = 15;
    private static final String JAR = "demo-app/target/bezel-demo.jar";
    private static final String WIRING = "docs/wiring/wh2004a.properties";

    /** Linux counts processor time in these. The mean over all rounds is finer. */
    private static final double TICK_SECONDS = 0.01;

    private StartTimes() {}

    /** Does nothing. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    /** Ends as soon as its splash is on the glass. */
    public static final class Splashing {
        private Splashing() {}

        public static void main(String[] args) {
            Supplier<App> halt = () -> {
                Runtime.getRuntime().halt(0);
                return new Thermostat();
            };
            Launcher.runWithSplash(Widgets.label("Starting"), halt, args);
        }
    }

    private static final class Case {
        private final String name;
        private final List<String> command = new ArrayList<>(List.of(ServiceOptions.JAVA));
        private final double[] seconds = new double[ROUNDS];
        private long ticks;

        Case(String name, String arguments) {
            this.name = name;
            command.addAll(List.of(arguments.split(" ")));
        }

        void time(int round) throws IOException, InterruptedException {
            long ticksBefore = ticksOfChildren();
            long start = System.nanoTime();
            finish(start());
            seconds[round] = (System.nanoTime() - start) / 1e9;
            ticks += ticksOfChildren() - ticksBefore;
        }

        double medianSeconds() {
            return Arrays.stream(seconds).sorted().toArray()[ROUNDS / 2];
        }

        /** Watching takes time, so this has a run of its own. */
        long peakMegabytes() throws IOException, InterruptedException {
            Process process = start();
            long peak = 0;
            while (!process.waitFor(2, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, residentKilobytes(process));
            }
            return peak / 1024;
        }

        Process start() throws IOException {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }

        void finish(Process process) throws InterruptedException {
            if (process.waitFor() != 0) {
                throw new IllegalStateException("This failed. Run mvn package first: " + String.join(" ", command));
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        String own = "demo-app/target/test-classes";
        String headless = " " + Thermostat.class.getName() + " --backend headless";
        String archive = " -XX:SharedArchiveFile=demo-app/target/start.jsa -cp " + JAR;
        String list = "demo-app/target/start.classes";
        for (String step : List.of(
                ServiceOptions.WORDS + " -XX:DumpLoadedClassList=" + list + " -cp " + JAR + headless,
                "-Xshare:dump -XX:SharedClassListFile=" + list + archive)) {
            Case preparing = new Case("", step);
            preparing.finish(preparing.start());
        }
        List<Case> cases = List.of(
                new Case("an empty `main`", "-cp " + own + " " + Empty.class.getName()),
                new Case("headless", "-cp " + JAR + headless),
                new Case("headless, with the service options", ServiceOptions.WORDS + archive + headless),
                new Case(
                        "through Pi4J's test provider",
                        "-Dboard.wiring=" + WIRING + " -cp " + JAR + ":backends/pi4j/target/test-classes "
                                + Thermostat.class.getName() + " --backend pi4j --wiring " + WIRING
                                + " --keys quit --settings demo-app/target/start.properties"),
                new Case(
                        "headless, up to the splash and not the app",
                        "-cp " + JAR + ":" + own + " " + Splashing.class.getName() + " --backend headless"));
        for (int round = 0; round < ROUNDS; round++) {
            for (Case each : cases) {
                each.time(round);
            }
        }
        print(cases);
    }

    private static void print(List<Case> cases) throws IOException, InterruptedException {
        Case empty = cases.get(0);
        System.out.println("| run | time | ratio | processor time | ratio | resident |\n|---|--:|--:|--:|--:|--:|");
        for (Case each : cases) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f s | %.1f | %.2f s | %.1f | %d MB |%n",
                    each.name,
                    each.medianSeconds(),
                    each.medianSeconds() / empty.medianSeconds(),
                    each.ticks * TICK_SECONDS / ROUNDS,
                    (double) each.ticks / empty.ticks,
                    each.peakMegabytes());
        }
    }

    /** Returns the user and system time of the children that have ended, which are fields 16 and 17. */
    private static long ticksOfChildren() throws IOException {
        String stat = Files.readString(Path.of("/proc/self/stat"));
        String[] fromThird = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
        return Long.parseLong(fromThird[16 - 3]) + Long.parseLong(fromThird[17 - 3]);
    }

    private static long residentKilobytes(Process process) {
        try {
            Matcher size = Pattern.compile("VmRSS:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return size.find() ? Long.parseLong(size.group(1)) : 0;
        } catch (IOException ended) {
            return 0;
        }
    }
}
