package dev.bezel.launcher.watch;

import dev.bezel.App;

/** An app that may hold threads or devices, which only it can let go of. */
public record OpenApp(App app) implements AutoCloseable {
    /** Tells whether closing does anything, so that the app cannot be used afterwards. */
    boolean isCloseable() {
        return app instanceof AutoCloseable;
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
