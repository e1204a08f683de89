package dev.bezel.pi4j;

import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.provider.exception.ProviderNotFoundException;
import dev.bezel.controllers.bus.Pin;
import java.util.Objects;

/** Puts Pi4J's failures into words that say what to do. */
final class Diagnosis {
    private Diagnosis() {}

    static String ofClaim(Throwable failure, Pin pin, int gpio) {
        Throwable root = root(failure);
        if (cause(failure).contains("No gpio chip")) {
            return "Pi4J found no GPIO chip, so this is not a Raspberry Pi that it knows. Run this on the Pi,"
                    + " or add --backend preview or --backend headless to try it here";
        }
        if (root instanceof ProviderNotFoundException) {
            return "Pi4J has no provider of GPIO outputs. Put pi4j-plugin-gpiod on the class path, make the context"
                    + " with Pi4J.newAutoContext(), and run as a member of the gpio group";
        }
        if (root instanceof IOAlreadyExistsException) {
            return "GPIO " + gpio + ", wanted for " + pin + ", is already in use in this Pi4J context. Choose another";
        }
        return "Cannot use GPIO " + gpio + " for " + pin + ": " + cause(failure)
                + ". Check that no other program or overlay holds it, and that this user is in the gpio group";
    }

    /** Returns the message at the root of a failure. */
    static String cause(Throwable failure) {
        Throwable root = root(failure);
        return Objects.requireNonNullElse(root.getMessage(), root.toString());
    }

    private static Throwable root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : root(cause);
    }
}
