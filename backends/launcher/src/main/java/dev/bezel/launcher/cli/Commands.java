package dev.bezel.launcher.cli;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.Logging;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Preload;
import dev.bezel.log.SafeText;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;

/** Parses a command line, runs its command, and turns what goes wrong into a message and an exit status. */
public final class Commands {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private static final String UNUSED_CONVERTERS = "picocli.converters.excludes";

    /** The names of those that {@link #addCommands} adds. */
    private static final List<String> COMMANDS =
            List.of("panels", "show", "check", "replay", "font", "audit", "serve", "attach", "install");

    private Commands() {}

    /** Returns the exit status. */
    public static int execute(Launch launch, String... args) {
        RunCommand root = new RunCommand(launch);
        CommandLine commandLine = parserOf(root, launch, args)
                .setExpandAtFiles(false)
                .setOut(launch.console().out())
                .setErr(launch.console().err())
                .setParameterExceptionHandler((failure, arguments) -> {
                    launch.console().err().println(SafeText.of(String.valueOf(failure.getMessage())));
                    addCommands(failure.getCommandLine(), root, launch); // One of them may have been meant.
                    CommandLine.UnmatchedArgumentException.printSuggestions(
                            failure, launch.console().err());
                    launch.console().err().println("Run with --help to see the commands and options.");
                    return BAD_USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, root.options(), launch))
                .setExecutionStrategy(parsed -> {
                    Logging.setUp(root.options().verbose.isGiven());
                    refuseStrayLinks(parsed);
                    if (parsed.hasSubcommand()) {
                        Preload.await();
                    }
                    return new CommandLine.RunLast().execute(parsed);
                });
        commandLine.getCommandSpec().versionProvider(new Version());
        commandLine
                .getSubcommands()
                .values()
                .forEach(sub -> sub.getCommandSpec().versionProvider(new Version()));
        int status;
        try {
            status = commandLine.execute(args);
        } catch (Error e) { // Picocli lets it through, which would end this thread and leave the app's others running.
            status = report(e, root.options(), launch);
        }
        launch.console().out().flush();
        launch.console().err().flush();
        return status;
    }

    /** Picocli reads each command by reflection, so a plain run starts sooner without the commands. */
    private static CommandLine parserOf(RunCommand root, Launch launch, String... args) {
        String excluded = System.setProperty(UNUSED_CONVERTERS, "java.sql.*,java.time.*");
        try {
            CommandLine line = new CommandLine(root.spec());
            for (String arg : args) {
                if (COMMANDS.contains(arg) || arg.startsWith("-h") || arg.equals("--help")) {
                    addCommands(line, root, launch);
                }
            }
            return line;
        } finally { // The app may use picocli too.
            if (excluded == null) {
                System.clearProperty(UNUSED_CONVERTERS);
            } else {
                System.setProperty(UNUSED_CONVERTERS, excluded);
            }
        }
    }

    private static void addCommands(CommandLine line, RunCommand root, Launch launch) {
        if (line.getParent() == null && line.getSubcommands().isEmpty()) {
            line.addSubcommand(new PanelsCommand(launch))
                    .addSubcommand(new ShowCommand(launch, root.options()))
                    .addSubcommand(new CheckCommand(launch, root.options()))
                    .addSubcommand(new ReplayCommand(launch, root.options()))
                    .addSubcommand(new FontCommand(launch))
                    .addSubcommand(AuditCommand.of(launch, root))
                    .addSubcommand(new ServeCommand(launch, root))
                    .addSubcommand(new AttachCommand(launch, root))
                    .addSubcommand(new InstallCommand(launch, root));
        }
    }

    /** If a command ignored one of these, it would work on this machine's panel when another was meant. */
    private static void refuseStrayLinks(CommandLine.ParseResult parsed) {
        for (String option : List.of("--on", "--via", "--share")) {
            if (parsed.hasMatchedOption(option)
                    && parsed.hasSubcommand()
                    && parsed.subcommand().commandSpec().findOption(option) == null) {
                throw new CommandLine.ParameterException(
                        parsed.commandSpec().commandLine(),
                        parsed.subcommand().commandSpec().name() + " does not take " + option);
            }
        }
    }

    private static int report(Throwable failure, Options options, Launch launch) {
        PrintWriter err = launch.console().err();
        boolean explained = failure instanceof UsageException
                || failure instanceof BackendUnavailableException
                || failure instanceof BusException
                || failure instanceof UncheckedIOException;
        if (options.verbose.isGiven()) {
            SafeText.of(failure).printStackTrace(err);
        } else if (explained) {
            err.println(failure.getMessage());
        } else {
            err.println("The app stopped with " + SafeText.of(failure.toString())
                    + ". Run it with --verbose to see where.");
        }
        return failure instanceof UsageException ? BAD_USAGE : FAILED;
    }
}
