package dev.bezel.launcher.cli;

import dev.bezel.UiLoop;
import dev.bezel.launcher.cli.OptionTable.Flag;
import dev.bezel.launcher.cli.OptionTable.Valued;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Link;
import dev.bezel.launcher.run.Preload;
import dev.bezel.launcher.run.Run;
import dev.bezel.launcher.run.Shutdown;
import dev.bezel.launcher.watch.AppSource;
import dev.bezel.launcher.watch.OpenApp;
import dev.bezel.launcher.watch.Reloader;
import dev.bezel.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The command line with no command: runs the app. */
final class RunCommand implements Runnable {
    /** How long an action may go on after someone has asked the app to quit. */
    private static final Duration STALL_AT_QUIT = Duration.ofSeconds(2);

    final Valued<String> on;
    final Valued<String> via;
    final Valued<Path> share;
    final Flag viewOnly;

    private final Launch launch;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("java -jar APP.jar");
    private final Options options;
    private final Valued<String> keys;
    private final Valued<Path> settingsFile;
    private final Valued<Path> watched;
    private final Valued<String> watchedClass;
    private final Valued<Double> stallLimit;

    RunCommand(Launch launch) {
        this.launch = launch;
        spec.usageMessage()
                .description("Runs the app on an emulated or a real LCD module.")
                .sortOptions(false)
                .abbreviateSynopsis(true);

        OptionTable inherited = new OptionTable(spec, ScopeType.INHERIT);
        options = new Options(inherited);
        keys = inherited.valued(
                "--keys",
                "LIST",
                String.class,
                "Presses keys, as in down,select,left,wait:500,hold:up:2000,turn:-3,press:play,type:27,"
                        + "turn:volume:2,quit.");
        settingsFile = inherited.valued(
                "--settings",
                "FILE",
                Path.class,
                "Where settings are stored. Default: ~/.config/bezel/APP.properties; headless stores none.");
        watched = inherited.valued(
                "--watch",
                "PATH",
                Path.class,
                "Runs the app in a .java file or a classes folder, and reloads it whenever that changes.");
        watchedClass = inherited.valued("--app", "CLASS", String.class, "Which app to watch, where there are several.");
        stallLimit = inherited.valued(
                "--stall-limit",
                "SECONDS",
                Double.class,
                "Ends the app with status 1 if one action blocks the UI for this long.");

        OptionTable own = new OptionTable(spec, ScopeType.LOCAL);
        on = own.valued("--on", "USER@HOST", String.class, "Also shows the app on that machine's panel, by ssh.");
        via = own.valued("--via", "COMMAND", String.class, "Also shows the app on the serve that COMMAND starts.");
        share = own.valued("--share", "SOCKET", Path.class, "Lets viewers attach through this Unix socket.");
        viewOnly = own.flag("--view-only", "With --share: ignores the keys of viewers.");
    }

    CommandSpec spec() {
        return spec;
    }

    /** Returns a command's own {@code --on}, or else the one before its name. */
    @Nullable
    String host(@Nullable String own) {
        return own != null ? own : on.value().orElse(null);
    }

    KeyScript script() {
        return new KeyScript(keys.value().orElse(""));
    }

    Options options() {
        return options;
    }

    @Override
    public void run() {
        KeyScript script = script();
        if (stallLimit.isGiven() && !(stallLimit.get() >= 0.1)) {
            throw new UsageException("--stall-limit takes seconds, 0.1 or more, not " + stallLimit.get());
        }
        Optional<AppSource> opened = openWatched();
        if (opened.isEmpty()) {
            run(launch, script, opened);
            return;
        }
        try (AppSource source = opened.get()) {
            run(launch.with(Reloader.NO_APP, source.appName()), script, opened);
        }
    }

    /** Opens what {@code --watch} names, if it is given, and closes the app that this takes the place of. */
    Optional<AppSource> openWatched() {
        if (!watched.isGiven()) {
            return Optional.empty();
        }
        new OpenApp(launch.app()).closeUnused();
        return Optional.of(UsageException.blamingUser(
                () -> AppSource.of(watched.get(), watchedClass.value().orElse(null), launch.appClass())));
    }

    private void run(Launch opening, KeyScript script, Optional<AppSource> source) {
        boolean linked = on.isGiven() || via.isGiven() || share.isGiven() || viewOnly.isGiven();
        try (Run run = linked ? new RemoteRuns(opening, this).open() : options.open(opening)) {
            Launch started = opening.afterSplashOn(run.display());
            Settings settings = run.add(settings(started, run.isLive()), Settings::close);
            Preload.await();
            // It closes before the settings, so that what it sets there is stored.
            run.add(new OpenApp(started.app()), OpenApp::close);
            try (UiLoop loop = new UiLoop(started.app(), run.display(), run.time(), settings)) {
                run.sendKeysTo(loop.keys());
                run.shutdown().onStop(loop::stop);
                guardAgainstStalls(loop, run.shutdown());
                run.session().ifPresent(session -> session.attach(loop.design(), run.display()));
                ReloadFeedback feedback = new ReloadFeedback(run.session(), started.console());
                loop.onFailure(feedback::failed);
                if (source.isPresent()) {
                    start(run.add(new Reloader(source.get(), loop, feedback), Reloader::close), run.isAttended());
                }
                for (Link link : run.links()) {
                    link.start(loop);
                }
                script.play(loop, run);
                if (!run.isAttended()) {
                    loop.stop(); // The run then only brings the picture to its final state.
                }
                loop.run();
                run.report().keepPicture();
                for (Link link : run.links()) {
                    link.keepPicture();
                }
            }
            run.report().finish();
        }
    }

    private void guardAgainstStalls(UiLoop loop, Shutdown shutdown) {
        if (stallLimit.isGiven()) {
            loop.onStall(
                    Duration.ofMillis((long) (1000 * stallLimit.get())),
                    where -> shutdown.fail(() -> launch.console()
                            .err()
                            .println("The app was stuck at " + where + " for longer than --stall-limit, so it ends.")));
        }
        loop.onStall(STALL_AT_QUIT, where -> {
            if (shutdown.isStopped()) {
                shutdown.abandon();
            }
        });
    }

    /** With nobody to mend it, an app that does not load ends the run. */
    private static void start(Reloader reloader, boolean live) {
        if (live) {
            reloader.loadAndWatch();
        } else {
            UsageException.blamingUser(reloader::loadOnce);
        }
    }

    private Settings settings(Launch started, boolean live) {
        if (!settingsFile.isGiven()) {
            return live ? Settings.open(started.defaultSettingsFile()) : Settings.inMemory();
        }
        Path file = settingsFile.get();
        if (Files.isDirectory(file)) {
            throw new UsageException("Cannot keep settings in " + file + ": it is a folder. Name a file");
        }
        return Settings.open(file);
    }
}
