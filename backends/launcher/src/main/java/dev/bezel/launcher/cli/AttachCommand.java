package dev.bezel.launcher.cli;

import dev.bezel.launcher.output.OutputFiles;
import dev.bezel.launcher.remote.Attachment;
import dev.bezel.launcher.remote.PanelMatch;
import dev.bezel.launcher.remote.RemoteGlass;
import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.ssh.SshHost;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Run;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A viewer of an app that runs in another process. */
@Command(name = "attach", description = "Shows an app that runs with --share, and sends it keys.", sortOptions = false)
final class AttachCommand implements Runnable {
    private final Launch launch;
    private final RunCommand root;

    @Parameters(paramLabel = "SOCKET", description = "The path that the app was given with --share.")
    private String socket = "";

    @Option(names = "--on", paramLabel = "USER@HOST", description = "The machine that the app runs on, reached by ssh.")
    private @Nullable String on;

    AttachCommand(Launch launch, RunCommand root) {
        this.launch = launch;
        this.root = root;
    }

    @Override
    public void run() {
        KeyScript script = root.script();
        Options options = root.options();
        RemoteRuns.refusePanelOptions(options, "attach shows the app's own panel");
        OutputFiles files = options.files();
        try (Attachment app = connect()) {
            PanelDescription panel = app.awaitPanel();
            if (!panel.takesKeys()) {
                launch.console().err().println("This app is shared to view only, so it ignores keys.");
            }
            Optional<Ending> ending;
            try (Run run = Run.open(
                    launch, PanelMatch.of(panel, launch.defaultPanel()), options.backend.value(), files, true)) {
                RemoteGlass glass = new RemoteGlass(run, app.end());
                script.play(new KeyScript.Target(app.end().keys(), glass::runFor, glass::quit), run);
                if (run.isLive()) {
                    glass.run();
                }
                ending = glass.leave();
                run.report().finish();
            }
            ending.ifPresent(app::requireOrderly);
        }
    }

    private Attachment connect() {
        String host = root.host(on);
        return host == null
                ? Attachment.to(Path.of(socket))
                : Attachment.through(new SshHost(host, launch.console().err()).relay(socket));
    }
}
