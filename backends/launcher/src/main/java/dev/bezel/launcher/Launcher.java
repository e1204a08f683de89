package dev.bezel.launcher;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.launcher.cli.Commands;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Runs an app where its command line says: in a window, headless, or on a Raspberry Pi's pins. Call it from {@code
 * main}, whose thread becomes that of the UI.
 */
public final class Launcher {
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
        System.exit(Commands.execute(new Launch(app, panel, backends, Console.system()), args));
    }
}
