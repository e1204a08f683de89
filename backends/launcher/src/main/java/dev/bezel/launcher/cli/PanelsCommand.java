package dev.bezel.launcher.cli;

import dev.bezel.controllers.Panels;
import dev.bezel.launcher.run.Launch;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Lists the panels, one a line with the name first. */
@Command(name = "panels", description = "Lists the names that --panel takes.")
final class PanelsCommand implements Runnable {
    private final Launch launch;

    PanelsCommand(Launch launch) {
        this.launch = launch;
    }

    @Override
    public void run() {
        Stream.concat(Stream.of(launch.defaultPanel()), Panels.all().stream())
                .map(panel -> String.format(
                        "%-28s %-28s %s",
                        panel.name(), panel.description(), panel.controller().buses()))
                .distinct()
                .forEach(launch.console().out()::println);
    }
}
