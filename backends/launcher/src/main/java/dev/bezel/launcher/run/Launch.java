package dev.bezel.launcher.run;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.display.Display;
import dev.bezel.launcher.console.Console;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * What one start of the launcher has to work with, apart from its arguments.
 *
 * @param appMaker gives the app, and constructs it if it has a splash
 * @param splash what the panel shows until the app has been constructed
 * @param exit ends the JVM with a status
 */
public record Launch(
        Supplier<? extends App> appMaker,
        String appClass,
        Optional<Widget> splash,
        Panel defaultPanel,
        List<Backend> backends,
        Console console,
        IntConsumer exit) {
    public Launch(App app, Panel defaultPanel, List<Backend> backends, Console console, IntConsumer exit) {
        this(app, app.getClass().getName(), defaultPanel, backends, console, exit);
    }

    public Launch(
            App app, String appClass, Panel defaultPanel, List<Backend> backends, Console console, IntConsumer exit) {
        this(() -> app, appClass, Optional.empty(), defaultPanel, backends, console, exit);
    }

    /** Returns this launch with another app, which goes by the name of a class. */
    public Launch with(App other, String otherClass) {
        return new Launch(other, otherClass, defaultPanel, backends, console, exit);
    }

    /** Returns this launch with its output going elsewhere. */
    public Launch with(Console other) {
        return new Launch(appMaker, appClass, splash, defaultPanel, backends, other, exit);
    }

    /** Returns the app. With a splash, each call constructs one. */
    public App app() {
        return Objects.requireNonNull(appMaker.get(), "The app's supplier returned null");
    }

    /** Shows the splash, if there is one, and returns this launch with its app constructed. */
    public Launch afterSplashOn(Display display) {
        if (splash.isEmpty()) {
            return this;
        }
        Splash.show(splash.get(), display);
        App app = app();
        return with(app, app.getClass().getName());
    }

    /** Returns the app's class name as words: {@code EspressoMachine} gives {@code Espresso Machine}. */
    String title() {
        String name = appClass.replaceFirst(".*[.$]\\d*", "");
        return name.isEmpty() || appClass.contains("$$Lambda") ? "Bezel" : name.replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    }

    /** Returns a file of the app's own in the user's configuration folder. */
    public Path defaultSettingsFile() {
        String configured = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        Path folder = configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".config") : Path.of(configured);
        String name = appClass.replaceFirst("\\$\\$Lambda.*", ""); // A lambda's own name varies.
        return folder.resolve("bezel").resolve(name + ".properties");
    }
}
