package dev.bezel.launcher.cli;

import dev.bezel.App;
import dev.bezel.bench.Audit;
import dev.bezel.controllers.Panel;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.watch.AppSource;
import dev.bezel.log.SafeText;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists what is wrong on the app's screens. Findings go to standard output, and everything else to standard error. */
@Command(name = "audit", description = "Lists what is wrong on each screen, for each --panel, and runs no action.")
final class AuditCommand implements Callable<Integer> {
    private final Launch launch;
    private final RunCommand root;

    @Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Option(names = "--storyboard", paramLabel = "FILE.html", description = "Saves all screens of one panel as a page.")
    private @Nullable Path page;

    private AuditCommand(Launch launch, RunCommand root) {
        this.launch = launch;
        this.root = root;
    }

    /** Only this command takes {@code --panel} several times. */
    static CommandLine of(Launch launch, RunCommand root) {
        return new CommandLine(new AuditCommand(launch, root)).setOverwrittenOptionsAllowed(true);
    }

    @Override
    public Integer call() throws Exception {
        List<Panel> panels = panels();
        if (page != null && panels.size() > 1) {
            throw new UsageException("A storyboard shows one panel. Give --panel once with --storyboard");
        }
        Optional<AppSource> watched = root.openWatched();
        Audit audit;
        try {
            audit = audit(
                    watched.map(source -> UsageException.blamingUser(source::createApp))
                            .orElseGet(launch::app),
                    panels);
        } finally {
            watched.ifPresent(AppSource::close);
        }
        audit.findings().forEach(launch.console().out()::println);
        launch.console().out().flush();
        summarize(audit);
        if (page != null && !audit.storyboards().isEmpty()) {
            save(audit.storyboards().get(0), page);
        }
        return audit.findings().isEmpty() ? 0 : 1;
    }

    private static Audit audit(App app, List<Panel> panels) throws Exception {
        try {
            return Audit.of(app, panels.toArray(Panel[]::new));
        } finally {
            if (app instanceof AutoCloseable closeable) {
                closeable.close();
            }
        }
    }

    private List<Panel> panels() {
        Options options = root.options();
        CommandLine own = Objects.requireNonNull(spec).commandLine();
        List<String> names = Stream.of(own.getParent(), own)
                .flatMap(command -> Stream.ofNullable(command.getParseResult().matchedOption("--panel")))
                .flatMap(option -> option.stringValues().stream())
                .toList();
        if (names.isEmpty()) {
            return List.of(options.setup(launch.defaultPanel()).panel());
        }
        Map<String, Panel> panels = new LinkedHashMap<>();
        for (String name : names) {
            Panel panel =
                    options.setup(Optional.of(name), launch.defaultPanel()).panel();
            panels.putIfAbsent(panel.name(), panel);
        }
        return List.copyOf(panels.values());
    }

    /** What was not reached is mostly the same on every panel, so each such note is given once. */
    private void summarize(Audit audit) {
        PrintWriter err = launch.console().err();
        audit.notes().stream()
                .map(note -> note.kind() == Finding.Kind.NOT_REACHED
                        ? SafeText.of(String.join(" > ", note.path())) + ": " + note.summary()
                        : note.toString())
                .distinct()
                .forEach(note -> err.println("Note: " + note));
        for (Storyboard board : audit.storyboards()) {
            long faults = audit.findings().stream()
                    .filter(finding -> finding.panel().equals(board.panel()))
                    .count();
            err.println(board.panel() + ": " + counted(board.scenes().size(), "screen") + ", "
                    + counted(faults, "finding"));
        }
    }

    private static String counted(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    private static void save(Storyboard board, Path file) {
        try {
            Files.writeString(file, board.toHtml());
        } catch (IOException e) {
            throw UsageException.cannot("write the storyboard", file, e);
        }
    }
}
