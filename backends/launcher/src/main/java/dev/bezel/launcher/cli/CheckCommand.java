package dev.bezel.launcher.cli;

import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.display.Backlight;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Run;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Walks through a panel's test patterns, says what each should look like, and echoes the keys. */
@Command(
        name = "check",
        description = "Shows test patterns that reveal mistakes in the wiring, and echoes keys.",
        sortOptions = false)
final class CheckCommand implements Runnable {
    private final Launch launch;
    private final Options options;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long each pattern stays unless select is pressed; default 8. With 0 the last one stays.")
    private int seconds = 8;

    CheckCommand(Launch launch, Options options) {
        this.launch = launch;
        this.options = options;
    }

    @Override
    public void run() {
        if (seconds < 0) {
            throw new UsageException("--seconds cannot be negative");
        }
        PrintWriter out = launch.console().out();
        try (Run run = options.open(launch)) {
            Echo echo = new Echo(out, Thread.currentThread());
            run.sendKeysTo(echo);
            run.panel().display().light(Backlight.ON);
            List<TestPattern> patterns = run.panel().testPatterns();
            for (int i = 0; i < patterns.size() && !run.shutdown().isStopped(); i++) {
                if (i > 0) {
                    run.report().printGlass();
                    run.idleUntil(
                            run.time().nanos() + Duration.ofSeconds(seconds).toNanos(),
                            () -> echo.selected.getAndSet(false));
                }
                run.panel().show(patterns.get(i));
                out.printf(
                        "%n%d of %d: %s%n%s%n",
                        i + 1,
                        patterns.size(),
                        patterns.get(i).name(),
                        patterns.get(i).expected());
                out.flush();
            }
            if (run.isLive() && seconds > 0) {
                out.printf("%nNow try each button, and turn the knob clockwise: that should read +1. Ctrl-C ends.%n");
                out.flush();
                run.shutdown().awaitStop();
            }
            run.report().finish();
        }
    }

    private static final class Echo implements Keys {
        private final AtomicBoolean selected = new AtomicBoolean();
        private final PrintWriter out;
        private final Thread walker;

        Echo(PrintWriter out, Thread walker) {
            this.out = out;
            this.walker = walker;
        }

        @Override
        public void press(Key key) {
            hold(key);
            release(key);
        }

        @Override
        public void hold(Key key) {
            say(key + " pressed");
            selected.compareAndSet(false, key == Key.SELECT);
            LockSupport.unpark(walker);
        }

        @Override
        public void release(Key key) {
            say(key + " released");
        }

        @Override
        public void turn(int detents) {
            say(String.format(Locale.ROOT, "knob %+d", detents));
        }

        private void say(String event) {
            out.println("  " + event.toLowerCase(Locale.ROOT));
            out.flush();
        }
    }
}
