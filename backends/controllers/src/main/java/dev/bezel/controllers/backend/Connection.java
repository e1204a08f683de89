package dev.bezel.controllers.backend;

import dev.bezel.controllers.bus.Pins;

/** An open backend. The thread that runs the UI calls every method. */
public interface Connection extends AutoCloseable {
    /** Returns the real pins, if there are any. */
    default Pins pins() {
        return (pin, high) -> {};
    }

    /** Called after each flush. */
    default void frameSent() {}

    @Override
    void close();
}
