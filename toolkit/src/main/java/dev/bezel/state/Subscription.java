package dev.bezel.state;

/** An arrangement to be called, which lasts until it is cancelled. Safe from any thread. */
@FunctionalInterface
public interface Subscription {
    /** Ends the calls. Cancelling again does nothing. */
    void cancel();
}
