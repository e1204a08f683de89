package dev.bezel.controllers.internal.backend;

/** This machine lacks what a backend needs. The message says what, and how to get it. */
public final class BackendUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BackendUnavailableException(String message) {
        super(message);
    }

    public BackendUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the first sentence of the message, which says what is lacking. */
    public String reason() {
        return String.valueOf(getMessage()).split("\\. ", 2)[0];
    }
}
