package dev.bezel.controllers.bus;

import dev.bezel.display.DisplayException;

/** A module could not be reached or did not answer. The message gives the cause and the fix. */
public final class BusException extends DisplayException {
    private static final long serialVersionUID = 1L;

    /** Takes a message with the cause and the fix. */
    public BusException(String message) {
        super(message, null);
    }

    /** Takes a message with the cause and the fix, and the failure behind it. */
    public BusException(String message, Throwable cause) {
        super(message, cause);
    }
}
