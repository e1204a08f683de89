package dev.bezel.launcher.cli;

import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.output.OutputFiles;
import dev.bezel.launcher.remote.FarPanel;
import dev.bezel.launcher.remote.PanelMatch;
import dev.bezel.launcher.remote.Share;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.ssh.Child;
import dev.bezel.launcher.remote.ssh.SshHost;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.PanelSetup;
import dev.bezel.launcher.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens a run of the app with the links that {@code --via}, {@code --on} and {@code --share} ask for. */
final class RemoteRuns {
    private final Launch launch;
    private final RunCommand command;
    private final Options options;

    RemoteRuns(Launch launch, RunCommand command) {
        this.launch = launch;
        this.command = command;
        this.options = command.options();
    }

    Run open() {
        if (command.viewOnly.isGiven() && !command.share.isGiven()) {
            throw new UsageException("--view-only limits an app that is shared. Add --share SOCKET");
        }
        if (command.via.isGiven() && command.on.isGiven()) {
            throw new UsageException("An app has one far panel. Leave out --via or --on");
        }
        OutputFiles files = options.files();
        if (command.via.isGiven()) {
            refusePanelOptions(options, "With --via, the options of serve name the panel");
            return open(
                    new FarPanel(Child.shell(command.via.get(), launch.console().err())),
                    options.backend.value(),
                    files);
        }
        if (command.on.isGiven()) {
            return openOn(new SshHost(command.on.get(), launch.console().err()), files);
        }
        PanelSetup setup = options.setup(launch.defaultPanel());
        return share(Run.open(launch, setup, options.backend.value(), files, true), setup);
    }

    static PanelDescription describe(PanelSetup setup, Run run, boolean takesKeys) {
        return UsageException.blamingUser(
                () -> PanelDescription.of(setup.panel(), setup.bus(), run.display(), takesKeys));
    }

    /** Returns those of the options that choose a module, but for the wiring, as words for another command line. */
    static List<String> panelOptions(Options options) {
        return Stream.of(options.panel, options.bus, options.rotate)
                .flatMap(option -> option.words().stream())
                .toList();
    }

    static void refusePanelOptions(Options options, String because) {
        if (options.wiring.isGiven() || !panelOptions(options).isEmpty()) {
            throw new UsageException(because + ". Leave out --wiring, --panel, --bus and --rotate here");
        }
    }

    /** Of the backends that are named, the hardware is the far end's and the viewers are this one's. */
    private Run openOn(SshHost host, OutputFiles files) {
        PanelSetup setup = options.setup(launch.defaultPanel());
        Map<Boolean, String> backends = options.backend.value().stream()
                .flatMap(names -> Arrays.stream(names.split(",")))
                .collect(Collectors.groupingBy(this::isHardware, Collectors.joining(",")));
        String hardware = backends.getOrDefault(true, options.wiring.isGiven() ? "" : "headless");
        List<String> words = new ArrayList<>(panelOptions(options));
        if (!options.panel.isGiven() && !options.wiring.isGiven()) {
            words.addAll(List.of("--panel", setup.panel().name()));
        }
        if (!hardware.isEmpty()) {
            words.addAll(List.of("--backend", hardware));
        }
        if (options.verbose.isGiven()) {
            words.add("--verbose");
        }
        Optional<String> viewers = options.backend.value().map(named -> backends.getOrDefault(false, "headless"));
        Run run = open(new FarPanel(host.serve(words, options.wiring.value())), viewers, files);
        run.session().ifPresent(session -> setup.wiring().ifPresent(session::describe));
        return run;
    }

    private boolean isHardware(String name) {
        return launch.backends().stream()
                .anyMatch(backend ->
                        backend instanceof HardwareBackend && backend.name().equalsIgnoreCase(name.strip()));
    }

    private Run open(FarPanel far, Optional<String> viewers, OutputFiles files) {
        PanelSetup setup;
        Run run;
        try {
            setup = PanelMatch.of(far.panel(), launch.defaultPanel());
            run = Run.open(launch, setup, viewers, files, true);
        } catch (RuntimeException e) {
            throw closedAfter(e, far::close);
        }
        run.link(far);
        return share(run, setup);
    }

    private Run share(Run run, PanelSetup setup) {
        try {
            if (command.share.isGiven()) {
                run.link(new Share(command.share.get(), describe(setup, run, !command.viewOnly.isGiven())));
            }
            return run;
        } catch (RuntimeException e) {
            throw closedAfter(e, run::close);
        }
    }

    private static RuntimeException closedAfter(RuntimeException failure, Runnable closing) {
        try {
            closing.run();
        } catch (RuntimeException another) {
            failure.addSuppressed(another);
        }
        return failure;
    }
}
