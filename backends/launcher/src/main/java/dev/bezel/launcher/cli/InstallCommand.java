package dev.bezel.launcher.cli;

import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.remote.ssh.ServiceUnit;
import dev.bezel.launcher.remote.ssh.SshHost;
import dev.bezel.launcher.run.BackendChoice;
import dev.bezel.launcher.run.Launch;
import dev.bezel.log.SafeText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Puts this jar on another machine as a service. */
@Command(
        name = "install",
        description = "Installs this app on another machine as the systemd service panel, and starts it.",
        sortOptions = false)
final class InstallCommand implements Runnable {
    /** Every command inherits these, but they do not go into the unit. */
    private static final List<String> NOT_TAKEN =
            List.of("--keys", "--settings", "--watch", "--app", "--stall-limit", "--screenshot", "--record", "--trace");

    private static final List<String> BACKENDS = BackendChoice.withoutViewers();

    private final Launch launch;
    private final RunCommand root;

    @Option(names = "--on", paramLabel = "USER@HOST", description = "The machine, reached by ssh. The user needs sudo.")
    private @Nullable String on;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "Who runs the service; default panel. Made if missing.")
    private String user = "panel";

    @Option(names = "--shared", description = "Lets that user attach to the service at " + ServiceUnit.SOCKET + ".")
    private boolean shared;

    @Option(names = "--view-only", description = "With --shared: ignores the keys of viewers.")
    private boolean viewOnly;

    @Option(names = "--dry-run", description = "Prints the unit, and does nothing else.")
    private boolean dryRun;

    InstallCommand(Launch launch, RunCommand root) {
        this.launch = launch;
        this.root = root;
    }

    @Override
    public void run() {
        ServiceUnit unit = unit();
        if (dryRun) {
            launch.console().out().print(unit.text());
            return;
        }
        String host = root.host(on);
        Optional<Path> wiring = root.options().wiring.value();
        if (host == null || wiring.isEmpty()) {
            throw new UsageException(
                    "install needs the machine and its wiring, as in --on pi@kiln --wiring lcd.properties");
        }
        new SshHost(host, launch.console().err()).install(SshHost.ownJar(), wiring.get(), unit);
        launch.console()
                .out()
                .println("The service panel was started on " + host + ", and starts at each boot. To see its log, run"
                        + " journalctl -u panel there.");
    }

    private ServiceUnit unit() {
        for (String name : NOT_TAKEN) {
            if (root.spec().findOption(name).getValue() != null) {
                throw new UsageException("install does not take " + name
                        + ". Change the unit on that machine, with sudo systemctl edit --full panel");
            }
        }
        Options options = root.options();
        options.setup(launch.defaultPanel()); // A mistake in the wiring shows here, and not in the service's log.
        if (options.backend.isGiven()
                && !BACKENDS.contains(options.backend.get().toLowerCase(Locale.ROOT))) {
            throw new UsageException("A service has no window or terminal, and one backend. Give --backend one of "
                    + BACKENDS + ", not \"" + SafeText.of(options.backend.get()) + '"');
        }
        List<String> words = new ArrayList<>(RemoteRuns.panelOptions(options));
        words.addAll(options.backend.words());
        if (viewOnly || root.viewOnly.isGiven()) {
            if (!shared) {
                throw new UsageException("--view-only limits a service that is shared. Add --shared");
            }
            words.add("--view-only");
        }
        return new ServiceUnit(user, words, shared);
    }
}
