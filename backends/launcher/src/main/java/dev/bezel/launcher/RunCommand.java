package dev.bezel.launcher;

import dev.bezel.UiLoop;
import dev.bezel.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private final Launch launch;

    @Mixin
    private final Options options = new Options();

    @Option(
            names = "--keys",
            paramLabel = "LIST",
            description = "Presses keys, as in down,select,wait:500,hold:up:2000,turn:-3,quit.")
    private String keys = "";

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Where settings are stored. Default: ~/.config/bezel/APP.properties; headless stores none.")
    private @Nullable Path settingsFile;

    RunCommand(Launch launch) {
        this.launch = launch;
    }

    Options options() {
        return options;
    }

    @Override
    public void run() {
        KeyScript script = new KeyScript(keys);
        try (Rig rig = new Rig(launch, options)) {
            try (Settings settings = settings(rig.isLive());
                    UiLoop loop = new UiLoop(launch.app(), rig, rig.time(), settings)) {
                rig.sendKeysTo(loop.keys());
                rig.stopper().onStop(loop::stop);
                script.play(loop, rig.stopper());
                if (rig.isLive()) {
                    loop.run();
                }
            }
            rig.report();
        }
    }

    private Settings settings(boolean live) {
        if (settingsFile != null && Files.isDirectory(settingsFile)) {
            throw new UsageException("Cannot keep settings in " + settingsFile + ": it is a folder. Name a file");
        }
        if (settingsFile != null) {
            return Settings.open(settingsFile);
        }
        return live ? Settings.open(launch.defaultSettingsFile()) : Settings.inMemory();
    }
}
