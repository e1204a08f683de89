package dev.bezel.pi4j.board;

import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.provider.exception.ProviderNotFoundException;
import java.util.Objects;

/** Puts Pi4J's failures into words that say what to do. The phrases that it looks for are those of Pi4J 2.8.0. */
final class ErrorHints {
    private ErrorHints() {}

    /** {@code what} starts with GPIO, I2C, SPI or PWM. */
    static String ofClaim(Throwable failure, String what, String use) {
        String cause = cause(failure);
        String group = what.startsWith("I2C") ? "i2c" : what.startsWith("SPI") ? "spi" : "gpio";
        if (cause.contains("No gpio chip")) {
            return "Pi4J found no GPIO chip, so this is not a Raspberry Pi that it knows. Run this on the Pi,"
                    + " or add --backend preview or --backend headless to try it here";
        }
        if (root(failure) instanceof ProviderNotFoundException) {
            // Without access to /dev/gpiochip*, the gpiod provider drops out of the context as it starts.
            return "Pi4J has no provider for " + what + ". Check that this user is in the " + group + " group, that"
                    + " pi4j-plugin-gpiod and pi4j-plugin-linuxfs are on the class path, and that the"
                    + " context comes from"
                    + " Pi4J.newAutoContext()";
        }
        if (root(failure) instanceof IOAlreadyExistsException) {
            return what + ", wanted for " + use + ", is already in use in this Pi4J context. Choose another";
        }
        if (cause.matches("(?si).*(permission denied|is not readable|is not writable).*")) {
            return "This user may not use " + what + ". Run sudo usermod -aG " + group + " $USER, and log in again";
        }
        if (what.startsWith("I2C") && cause.contains("does not exist")) {
            return what + " is off, or this is not a Raspberry Pi. Turn it on with sudo raspi-config nonint do_i2c 0,"
                    + " or add --backend preview to try the app here";
        }
        if (cause.contains("Failed to open SPI device")) {
            return cause
                    + ". Turn SPI on with sudo raspi-config nonint do_spi 0, and check that this user is in the"
                    + " spi group. Off a Raspberry Pi, add --backend preview";
        }
        return "Cannot use " + what + " for " + use + ": " + cause
                + (what.startsWith("PWM")
                        ? ". Turn hardware PWM on with dtoverlay=pwm in /boot/firmware/config.txt, and restart"
                        : ". Check that no other program or overlay holds it, and that this user is in the " + group
                                + " group");
    }

    static String ofUse(Throwable failure, String what) {
        return "Cannot reach " + what + " (" + cause(failure) + "). Check its power and its wires";
    }

    private static String cause(Throwable failure) {
        Throwable root = root(failure);
        return Objects.requireNonNullElse(root.getMessage(), root.toString());
    }

    private static Throwable root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : root(cause);
    }
}
