package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.input.Keys;

/** What the launcher offers a viewer. */
public interface ViewerHost {
    /** Returns the name of what is being shown. */
    String title();

    /** Returns the emulated panels. The first gets the same pin changes as the real one, if the run has that too. */
    DesignSession session();

    Capture capture();

    /** Returns where the app takes its input. */
    Keys keys();

    /** Ends the run. Safe from any thread. */
    void quit();
}
