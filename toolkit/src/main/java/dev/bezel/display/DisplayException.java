package dev.bezel.display;

import org.jspecify.annotations.Nullable;

/** A display could not be reached, and may be later. The message gives the cause and the fix. */
public class DisplayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DisplayException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
