package dev.bezel.controllers.internal.backend;

import java.util.ServiceLoader;

/**
 * A place to run an app, found by {@link ServiceLoader}. Every backend on the class path is constructed, so it must
 * not load its libraries before {@link #connect}.
 */
public interface Backend {
    /** Returns the name that {@code --backend} takes. */
    String name();

    /**
     * Opens the window, the terminal or the pins.
     *
     * @throws BackendUnavailableException if this machine lacks what that takes
     */
    Hardware connect(Host host);
}
