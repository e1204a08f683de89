package dev.bezel.preview;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerBackend;
import dev.bezel.controllers.internal.backend.ViewerHost;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Runs an app in a window. It names no JavaFX class, so that a run on another backend loads none. */
public final class PreviewBackend implements ViewerBackend {
    @Override
    public String name() {
        return "preview";
    }

    @Override
    public Viewer open(ViewerHost host) {
        boolean needsX11 =
                System.getProperty("os.name", "").equals("Linux") && System.getProperty("glass.platform") == null;
        if (needsX11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw new BackendUnavailableException(
                    "No window can open, because DISPLAY is not set. Run this on a desktop, or through ssh -X");
        }
        // JavaFX prints a stack trace for each library that it cannot load, so what it says waits for the outcome.
        PrintStream err = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        try {
            System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));

            try {
                WindowViewer.startJavaFx();
            } finally {
                System.setErr(err);
            }
            err.print(said.toString(StandardCharsets.UTF_8));
            return WindowViewer.open(host);
        } catch (RuntimeException | LinkageError e) {
            e.addSuppressed(new IllegalStateException("JavaFX said: " + said.toString(StandardCharsets.UTF_8)));
            throw new BackendUnavailableException("No window can open, because " + reason(e), e);
        }
    }

    private static String reason(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        return message.matches("(?s).*(UnsatisfiedLinkError|java.library.path|GTK|No toolkit found).*")
                ? "JavaFX cannot load its native libraries. On Linux install GTK 3 (libgtk-3-0), and use a jar"
                        + " that was built on this kind of system"
                : "JavaFX did not start (" + message + "). Check that the display works";
    }
}
