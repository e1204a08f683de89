package dev.bezel.launcher.run;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.launcher.console.Console;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * What one start of the launcher has to work with, apart from its arguments.
 *
 * @param exit ends the JVM with a status
 */
public record Launch(
        App app, String appClass, Panel defaultPanel, List<Backend> backends, Console console, IntConsumer exit) {
    public Launch(App app, Panel defaultPanel, List<Backend> backends, Console console, IntConsumer exit) {
        this(app, app.getClass().getName(), defaultPanel, backends, console, exit);
    }

    /** Returns this launch with another app, which goes by the name of a class. */
    public Launch with(App other, String otherClass) {
        return new Launch(other, otherClass, defaultPanel, backends, console, exit);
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
