package dev.bezel.controllers.internal.backend;

/** A way to watch the emulated module and send keys, such as a window. A run may have any number. */
public non-sealed interface ViewerBackend extends Backend {
    /**
     * Starts showing the host's panels.
     *
     * @throws BackendUnavailableException if this machine lacks what that takes
     */
    Viewer open(ViewerHost host);
}
