package dev.bezel.launcher;

import dev.bezel.UiLoop;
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

    @Option(names = "--keys", paramLabel = "LIST", description = "Presses keys, as in down,select,wait:500,back,quit.")
    private String keys = "";

    RunCommand(Launch launch) {
        this.launch = launch;
    }

    Options options() {
        return options;
    }

    @Override
    public void run() {
        KeyScript script = new KeyScript(keys);
        try (Rig rig = new Rig(launch, options);
                UiLoop loop = new UiLoop(launch.app(), rig, rig.time())) {
            rig.onKey(loop::press);
            rig.stopper().onStop(loop::stop);
            script.play(loop, rig.stopper());
            if (rig.isLive()) {
                loop.run();
            }
            rig.report();
        }
    }
}
