package dev.bezel.launcher;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.launcher.cli.Commands;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Preload;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/**
 * Runs an app where its command line says: in a window, headless, or on a Raspberry Pi's pins. Call it from {@code
 * main}, whose thread becomes that of the UI.
 */
public final class Launcher {
    private static final Duration TIME_FOR_HOOKS = Duration.ofSeconds(10);

    private Launcher() {}

    /** Runs an app, on a WH2004A unless the arguments name another panel, and then ends the JVM. */
    public static void run(App app, String... args) {
        Preload.start(); // Before the panels' classes are loaded.
        run(app, Panels.WH2004A, args);
    }

    /**
     * Runs an app, on {@code panel} unless the arguments name another, and then ends the JVM. The exit status is 0 when
     * done, 2 for bad usage or a bad file, and 1 for anything else. An app that is {@link AutoCloseable} is closed
     * first, if it was built.
     */
    public static void run(App app, Panel panel, String... args) {
        Preload.start();
        exit(Commands.execute(new Launch(app, panel, backends(), Console.system(), Launcher::exit), args));
    }

    /**
     * As {@link #runWithSplash(Widget, Supplier, Panel, String...)}, on a WH2004A unless the arguments name another.
     */
    public static void runWithSplash(Widget splash, Supplier<? extends App> app, String... args) {
        runWithSplash(splash, app, Panels.WH2004A, args);
    }

    /**
     * Shows {@code splash}, such as a label or a picture, as soon as the panel is open. Only then does it get the app
     * from {@code app}, and run it as {@link #run(App, Panel, String...)} does. The splash is one still picture.
     */
    public static void runWithSplash(Widget splash, Supplier<? extends App> app, Panel panel, String... args) {
        // Until there is an app, the class in which its supplier was written gives the window its title.
        String name = app.getClass().getNestHost().getName();
        exit(Commands.execute(
                new Launch(app, name, Optional.of(splash), panel, backends(), Console.system(), Launcher::exit), args));
    }

    private static List<Backend> backends() {
        List<Backend> backends = new ArrayList<>();
        for (Backend backend : ServiceLoader.load(Backend.class)) {
            backends.add(backend);
        }
        return backends;
    }

    /** A shutdown hook of the app's may wait for a thread that is stuck. That must not keep a failed app up. */
    private static void exit(int status) {
        if (status != 0) {
            Thread lastResort = new Thread(() -> haltLater(status), "bezel-halt");
            lastResort.setDaemon(true);
            lastResort.start();
        }
        System.exit(status);
    }

    private static void haltLater(int status) {
        TimeSource time = TimeSource.system();
        time.waitUntil(time.nanos() + TIME_FOR_HOOKS.toNanos());
        Runtime.getRuntime().halt(status);
    }
}
