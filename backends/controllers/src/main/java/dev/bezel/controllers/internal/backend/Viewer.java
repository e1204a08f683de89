package dev.bezel.controllers.internal.backend;

/** An open window or terminal. */
public interface Viewer extends AutoCloseable {
    /** Stops showing, and gives back what was taken over. The thread that runs the UI calls it. */
    @Override
    void close();
}
