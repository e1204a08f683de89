package dev.bezel.preview;

import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.design.DesignNotes;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.Subscription;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Opens and closes the window from the thread that runs the app. */
final class WindowViewer implements Viewer {
    private static final long CLOSING_SECONDS = 2;

    private final PreviewWindow window;
    /** The window opens before the app is built, so that every widget is noted. */
    private final Subscription notes = DesignNotes.start();

    private WindowViewer(PreviewWindow window) {
        this.window = window;
    }

    static Viewer open(ViewerHost host) {
        DesignSession session = host.session();
        return new WindowViewer(
                CompletableFuture.supplyAsync(() -> PreviewWindow.show(host, session), Platform::runLater)
                        .join());
    }

    @Override
    public void close() {
        notes.cancel();
        window.finishSaving();
        // A window that is still open as the JVM ends has JavaFX print a stack trace. After a signal, JavaFX may be
        // gone.
        CompletableFuture.runAsync(window::close, Platform::runLater)
                .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    static void startJavaFx() {
        try {
            Platform.startup(() -> {});
            Platform.setImplicitExit(false); // The launcher ends the JVM, after it has written its files.
        } catch (IllegalStateException alreadyRunning) {
            SafeLogger.of(PreviewBackend.class).log(System.Logger.Level.DEBUG, "JavaFX is running already");
        }
    }
}
