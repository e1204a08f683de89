package dev.bezel.display;

import org.jspecify.annotations.Nullable;

/** A display could not be reached, and may be later. The message gives the cause and the fix. */
public class DisplayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message with the cause and the fix, and the failure behind it if there is one. */
    public DisplayException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
