package dev.bezel.launcher.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.bezel.UiLoop;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line with no command: runs the app. */
@Command(
        name = "java -jar APP.jar",
        description = "Runs the app on an emulated or a real LCD module.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RunCommand implements Runnable {
    /** How long an action may go on after someone has asked the app to quit. */
    private static final Duration STALL_AT_QUIT = Duration.ofSeconds(2);

    private final Launch launch;

    @Mixin
    private final Options options = new Options();

    @Option(
            names = "--keys",
            paramLabel = "LIST",
            scope = INHERIT,
            description = "Presses keys, as in down,select,left,wait:500,hold:up:2000,turn:-3,press:play,type:27,"
                    + "turn:volume:2,quit.")
    private String keys = "";

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            scope = INHERIT,
            description = "Where settings are stored. Default: ~/.config/bezel/APP.properties; headless stores none.")
    private @Nullable Path settingsFile;

    @Option(
            names = "--watch",
            paramLabel = "PATH",
            scope = INHERIT,
            description = "Runs the app in a .java file or a classes folder, and reloads it whenever that changes.")
    private @Nullable Path watched;

    @Option(
            names = "--app",
            paramLabel = "CLASS",
            scope = INHERIT,
            description = "Which app to watch, where there are several.")
    private @Nullable String watchedClass;

    @Option(
            names = "--stall-limit",
            paramLabel = "SECONDS",
            scope = INHERIT,
            description = "Ends the app with status 1 if one action blocks the UI for this long.")
    private @Nullable Double stallLimit;

    @Option(
            names = "--on",
            paramLabel = "USER@HOST",
            description = "Also shows the app on that machine's panel, by ssh.")
    @Nullable
    String on;

    @Option(
            names = "--via",
            paramLabel = "COMMAND",
            description = "Also shows the app on the serve that COMMAND starts.")
    @Nullable
    String via;

    @Option(names = "--share", paramLabel = "SOCKET", description = "Lets viewers attach through this Unix socket.")
    @Nullable
    Path share;

    @Option(names = "--view-only", description = "With --share: ignores the keys of viewers.")
    boolean viewOnly;

    RunCommand(Launch launch) {
        this.launch = launch;
    }

    String keys() {
        return keys;
    }

    Options options() {
        return options;
    }

    @Override
    public void run() {
        KeyScript script = new KeyScript(keys);
        if (stallLimit != null && !(stallLimit >= 0.1)) {
            throw new UsageException("--stall-limit takes seconds, 0.1 or more, not " + stallLimit);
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
        Path path = watched;
        if (path == null) {
            return Optional.empty();
        }
        new OpenApp(launch.app()).closeUnused();
        return Optional.of(UsageException.blamingUser(() -> AppSource.of(path, watchedClass, launch.appClass())));
    }

    private void run(Launch opening, KeyScript script, Optional<AppSource> source) {
        boolean linked = on != null || via != null || share != null || viewOnly;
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
                source.map(from -> run.add(new Reloader(from, loop, feedback), Reloader::close))
                        .ifPresent(reloader -> start(reloader, run.isAttended()));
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
        if (stallLimit != null) {
            loop.onStall(
                    Duration.ofMillis((long) (1000 * stallLimit)),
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
        if (settingsFile != null && Files.isDirectory(settingsFile)) {
            throw new UsageException("Cannot keep settings in " + settingsFile + ": it is a folder. Name a file");
        }
        if (settingsFile != null) {
            return Settings.open(settingsFile);
        }
        return live ? Settings.open(started.defaultSettingsFile()) : Settings.inMemory();
    }
}
