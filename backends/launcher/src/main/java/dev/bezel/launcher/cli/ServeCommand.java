package dev.bezel.launcher.cli;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.remote.RemoteGlass;
import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.protocol.PanelEnd;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.PanelSetup;
import dev.bezel.launcher.run.Run;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import picocli.CommandLine.Command;

/** The far end of {@code --via} and {@code --on}: a panel with no app of its own. */
@Command(
        name = "serve",
        description = "Drives the panel with pictures from standard input, and writes keys to standard output.",
        sortOptions = false)
final class ServeCommand implements Runnable {
    private final Launch launch;
    private final RunCommand root;

    ServeCommand(Launch launch, RunCommand root) {
        this.launch = launch;
        this.root = root;
    }

    @Override
    public void run() {
        KeyScript script = root.script();
        Options options = root.options();
        PanelSetup setup = options.setup(launch.defaultPanel());
        Streams streams = Streams.takeStandard();
        Console unprinted = new Console(
                new PrintWriter(Writer.nullWriter()), launch.console().err());
        Launch quiet = launch.with(unprinted);
        try (Run run = Run.open(quiet, setup, options.backend.value(), options.files(), true)) {
            PanelDescription panel = RemoteRuns.describe(setup, run, run.isLive());
            PanelEnd end = new PanelEnd(streams, Optional.of(panel), run.time());
            RemoteGlass glass = new RemoteGlass(run, end);
            script.play(new KeyScript.Target(end.keys(), glass::runFor, glass::quit), run);
            glass.run();
            Optional<Ending> fault = glass.leave().filter(ending -> ending.kind() == Ending.Kind.FAULT);
            run.report().finish();
            if (fault.isPresent()) {
                throw new BackendUnavailableException("serve cannot follow its input: "
                        + fault.get().reason() + ". Start serve from an app, with --via or --on");
            }
        }
    }
}
