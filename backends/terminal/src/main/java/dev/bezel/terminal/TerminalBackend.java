package dev.bezel.terminal;

import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerBackend;
import dev.bezel.controllers.internal.backend.ViewerHost;

/** Runs an app in the terminal. It names no JLine class, so that a run on another backend loads none. */
public final class TerminalBackend implements ViewerBackend {
    @Override
    public String name() {
        return "terminal";
    }

    @Override
    public Viewer open(ViewerHost host) {
        return TerminalViewer.open(host);
    }
}
