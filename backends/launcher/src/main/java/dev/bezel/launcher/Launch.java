package dev.bezel.launcher;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.backend.Backend;
import java.nio.file.Path;
import java.util.List;

/** What one start of the launcher has to work with, apart from its arguments. */
record Launch(App app, Panel defaultPanel, List<Backend> backends, Console console) {
    /** Returns the app's class name as words: {@code EspressoMachine} gives {@code Espresso Machine}. */
    String title() {
        String name = app.getClass().getSimpleName();
        return name.isEmpty() || app.getClass().isSynthetic() ? "Bezel" : name.replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    }

    /** Returns a file of the app's own in the user's configuration folder. */
    Path defaultSettingsFile() {
        String configured = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        Path folder = configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".config") : Path.of(configured);
        String name = app.getClass().getName().replaceFirst("\\$\\$Lambda.*", ""); // A lambda's own name varies.
        return folder.resolve("bezel").resolve(name + ".properties");
    }
}
