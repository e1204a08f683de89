package dev.bezel.preview;

import dev.bezel.controllers.backend.Backend;
import dev.bezel.controllers.backend.BackendUnavailableException;
import dev.bezel.controllers.backend.Connection;
import dev.bezel.controllers.backend.Host;

/** Runs an app in a window. It names no JavaFX class, so that a run on another backend loads none. */
public final class PreviewBackend implements Backend {
    @Override
    public String name() {
        return "preview";
    }

    @Override
    public Connection connect(Host host) {
        boolean needsX11 =
                System.getProperty("os.name", "").equals("Linux") && System.getProperty("glass.platform") == null;
        if (needsX11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw new BackendUnavailableException(
                    "No window can open, because DISPLAY is not set. Run this on a desktop, or through ssh -X");
        }
        try {
            return PreviewConnection.open(host);
        } catch (RuntimeException | LinkageError e) {
            throw new BackendUnavailableException(
                    "No window can open, because JavaFX did not start (" + e.getMessage()
                            + "). It needs a working display,"
                            + " GTK 3 on Linux (libgtk-3-0), and a jar that was built on this kind of system",
                    e);
        }
    }
}
