package dev.bezel.launcher.cli;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.Logging;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.log.SafeText;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;

/** Parses a command line, runs its command, and turns what goes wrong into a message and an exit status. */
public final class Commands {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Commands() {}

    /** Returns the exit status. */
    public static int execute(Launch launch, String... args) {
        RunCommand root = new RunCommand(launch);
        CommandLine commandLine = withRemoteCommands(new CommandLine(root), launch, root, args)
                .addSubcommand(new PanelsCommand(launch))
                .addSubcommand(new ShowCommand(launch, root.options()))
                .addSubcommand(new CheckCommand(launch, root.options()))
                .addSubcommand(new ReplayCommand(launch, root.options()))
                .addSubcommand(new FontCommand(launch))
                .addSubcommand(AuditCommand.of(launch, root.options()))
                .setExpandAtFiles(false)
                .setOut(launch.console().out())
                .setErr(launch.console().err())
                .setParameterExceptionHandler((failure, arguments) -> {
                    launch.console().err().println(SafeText.of(String.valueOf(failure.getMessage())));
                    CommandLine.UnmatchedArgumentException.printSuggestions(
                            failure, launch.console().err());
                    launch.console().err().println("Run with --help to see the commands and options.");
                    return BAD_USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, root.options(), launch))
                .setExecutionStrategy(parsed -> {
                    Logging.setUp(root.options().verbose);
                    refuseStrayLinks(parsed);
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

    /** These are added only where they may be meant, so that no other run loads them. */
    private static CommandLine withRemoteCommands(CommandLine line, Launch launch, RunCommand root, String... args) {
        boolean meant =
                !Collections.disjoint(Arrays.asList(args), List.of("serve", "attach", "install", "-h", "--help"));
        return meant
                ? line.addSubcommand(new ServeCommand(launch, root))
                        .addSubcommand(new AttachCommand(launch, root))
                        .addSubcommand(new InstallCommand(launch, root))
                : line;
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
        if (options.verbose) {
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
