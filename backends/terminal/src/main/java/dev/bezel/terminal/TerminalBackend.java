package dev.bezel.terminal;

import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.Host;

/** Runs an app in the terminal. It names no JLine class, so that a run on another backend loads none. */
public final class TerminalBackend implements Backend {
    @Override
    public String name() {
        return "terminal";
    }

    @Override
    public Hardware connect(Host host) {
        return TerminalViewer.open(host);
    }
}
