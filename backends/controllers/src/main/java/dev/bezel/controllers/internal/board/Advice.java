package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.wiring.SpiLine;
import dev.bezel.log.SafeText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.Optional;

/** The messages for failures that are the same whichever way the pins are reached. */
public final class Advice {
    /** How to run an app with no board. */
    public static final String ON_A_DESK = "add --backend preview or --backend headless to try the app here";

    private Advice() {}

    /** Names the group that owns the file. Raspberry Pi OS gives it to {@code usualGroup}, and many others to root. */
    public static String notPermitted(String what, Path file, String usualGroup) {
        String group = groupOf(file).orElse(usualGroup);
        return "This user may not use " + what + ". "
                + (group.equals("root")
                        ? "Only root may write " + file + ": give it to a group with a udev rule, and join that group"
                        : "Run sudo usermod -aG " + group + " $USER, and log in again");
    }

    public static String i2cIsOff(int bus) {
        return "I2C bus " + bus + " is off: there is no /dev/i2c-" + bus + ". On a Raspberry Pi, turn it on with"
                + " sudo raspi-config nonint do_i2c 0. On another board, turn on its overlay and load i2c-dev."
                + " Without a board, " + ON_A_DESK;
    }

    public static String spiIsOff(SpiLine line) {
        return "SPI bus " + line.bus() + " is off: there is no " + deviceOf(line) + ". On a Raspberry Pi, turn it on"
                + " with sudo raspi-config nonint do_spi 0. On another board, turn on its overlay for spidev."
                + " Without a board, " + ON_A_DESK;
    }

    public static String deviceOf(SpiLine line) {
        return "/dev/spidev" + line.bus() + "." + line.select();
    }

    /** {@code holder} is the name under which the kernel has the line claimed, which is empty for a bus's own pin. */
    public static String isHeld(Host.Gpio gpio, String holder) {
        return gpio.address() + ", wanted for " + gpio.use() + ", is already in use"
                + (holder.isEmpty() ? "" : " by \"" + SafeText.of(holder) + "\"") + ". "
                + (holder.startsWith("bezel")
                        ? "Stop the other Bezel app, or close the other display"
                        : "Stop the program or turn off the overlay that holds it, or choose another GPIO");
    }

    /** Returns the innermost message. */
    public static String causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null ? causeOf(cause) : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static Optional<String> groupOf(Path file) {
        try {
            return Optional.of(Files.readAttributes(file, PosixFileAttributes.class)
                    .group()
                    .getName());
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }
}
