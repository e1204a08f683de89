package dev.bezel.controllers.bus;

/** A module could not be reached or did not answer. The message gives the cause and the fix. */
public final class BusException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BusException(String message) {
        super(message);
    }

    public BusException(String message, Throwable cause) {
        super(message, cause);
    }
}
