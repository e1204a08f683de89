package dev.bezel.launcher;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.ServiceLoader;
import picocli.CommandLine;

/**
 * Runs an app where its command line says: in a window, headless, or on a Raspberry Pi's pins. Call it from {@code
 * main}, whose thread becomes that of the UI.
 */
public final class Launcher {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Launcher() {}

    /** Runs an app, on a WH2004A unless the arguments name another panel, and then ends the JVM. */
    public static void run(App app, String... args) {
        run(app, Panels.WH2004A, args);
    }

    /**
     * Runs an app, on {@code panel} unless the arguments name another, and then ends the JVM. The exit status is 0 when
     * done, 2 for bad usage or a bad file, and 1 for anything else.
     */
    public static void run(App app, Panel panel, String... args) {
        List<Backend> backends = ServiceLoader.load(Backend.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        System.exit(execute(new Launch(app, panel, backends, Console.system()), args));
    }

    static int execute(Launch launch, String... args) {
        RunCommand root = new RunCommand(launch);
        CommandLine commandLine = new CommandLine(root)
                .addSubcommand(new PanelsCommand(launch))
                .addSubcommand(new ShowCommand(launch, root.options()))
                .addSubcommand(new CheckCommand(launch, root.options()))
                .addSubcommand(new ReplayCommand(launch, root.options()))
                .setExpandAtFiles(false)
                .setOut(launch.console().out())
                .setErr(launch.console().err())
                .setParameterExceptionHandler((failure, arguments) -> {
                    launch.console().err().println(failure.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(
                            failure, launch.console().err());
                    launch.console().err().println("Run with --help to see the commands and options.");
                    return BAD_USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, root.options(), launch))
                .setExecutionStrategy(parsed -> {
                    Logging.setUp(root.options().verbose);
                    return new CommandLine.RunLast().execute(parsed);
                });
        int status = commandLine.execute(args);
        launch.console().out().flush();
        launch.console().err().flush();
        return status;
    }

    private static int report(Exception failure, Options options, Launch launch) {
        PrintWriter err = launch.console().err();
        boolean explained = failure instanceof UsageException
                || failure instanceof BackendUnavailableException
                || failure instanceof BusException
                || failure instanceof UncheckedIOException;
        if (options.verbose) {
            failure.printStackTrace(err);
        } else if (explained) {
            err.println(failure.getMessage());
        } else {
            err.println("The app stopped with " + failure + ". Run it with --verbose to see where.");
        }
        return failure instanceof UsageException ? BAD_USAGE : FAILED;
    }
}
