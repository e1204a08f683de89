package dev.bezel.launcher.watch;

import dev.bezel.App;
import dev.bezel.log.SafeLogger;

/** An app that may hold threads or devices, which only it can let go of. */
public record OpenApp(App app) implements AutoCloseable {
    /** Tells whether closing does anything, so that the app cannot be used afterwards. */
    boolean isCloseable() {
        return app instanceof AutoCloseable;
    }

    /**
     * Closes an app that will never be built, such as the one that {@code main} made for a run that watches another.
     * Its constructor may have opened a device, but its {@code close} may also count on a {@code build}, and fail.
     */
    public void closeUnused() {
        try {
            close();
        } catch (IllegalStateException e) {
            SafeLogger.of(OpenApp.class).log(System.Logger.Level.DEBUG, "An unused app did not close", e);
        }
    }

    /** What the app's own {@code close} throws becomes the cause of an {@link IllegalStateException}. */
    @Override
    public void close() {
        try {
            if (app instanceof AutoCloseable closeable) {
                closeable.close();
            }
        } catch (Exception e) {
            throw new IllegalStateException("its close() threw " + e, e);
        }
    }
}
