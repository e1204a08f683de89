package dev.bezel.launcher;

import dev.bezel.App;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.backend.Backend;
import java.util.List;

/** What one start of the launcher has to work with, apart from its arguments. */
record Launch(App app, Panel defaultPanel, List<Backend> backends, Console console) {
    /** Returns the app's class name as words: {@code EspressoMachine} gives {@code Espresso Machine}. */
    String title() {
        String name = app.getClass().getSimpleName();
        return name.isEmpty() || app.getClass().isSynthetic() ? "Bezel" : name.replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    }
}
