package dev.bezel.controllers.internal.backend;

import java.util.ServiceLoader;

/**
 * Something that {@code --backend} can name, found by {@link ServiceLoader}. Every backend on the class path is
 * constructed, so it must not load its libraries before it is opened.
 */
public sealed interface Backend permits HardwareBackend, ViewerBackend {
    /** Returns the name that {@code --backend} takes. */
    String name();
}
