package dev.bezel.launcher.cli;

import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.display.Backlight;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Run;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Walks through a panel's test patterns, says what each should look like, tries the outputs, and echoes keys. */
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
            KeyEcho echo = new KeyEcho(out, Thread.currentThread());
            run.sendKeysTo(echo);
            run.panel().display().light(Backlight.ON);
            List<TestPattern> patterns = run.panel().testPatterns();
            for (int i = 0; i < patterns.size() && !run.shutdown().isStopped(); i++) {
                if (i > 0) {
                    run.report().printGlass();
                    run.idleUntil(
                            run.time().nanos() + Duration.ofSeconds(seconds).toNanos(), echo::takeSelect);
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
            run.panel().wiring().ifPresent(wiring -> {
                FrontPanelCheck check = new FrontPanelCheck(run, wiring, out, echo::takeSelect);
                check.tryOutputs(Duration.ofSeconds(seconds));
                check.listControls();
            });
            if (run.isLive() && seconds > 0) {
                out.printf("%nNow try each button, and turn each knob clockwise: that should read +1. Ctrl-C ends.%n");
                out.flush();
                run.shutdown().awaitStop();
            }
            run.report().finish();
        }
    }
}
