package dev.bezel.pi4j.board;

import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.provider.exception.ProviderNotFoundException;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.board.Advice;
import dev.bezel.controllers.internal.board.Host;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.controllers.wiring.SpiLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts Pi4J's failures to claim something into words that say what to do. The phrases are those of Pi4J 2.8.0. */
record ErrorHints(Limits limits) {
    RuntimeException ofGpio(Throwable failure, Host.Gpio gpio) {
        if (Advice.causeOf(failure).contains("No gpio chip")) {
            return limits.unknownBoard(failure);
        }
        // Without access to the chips, the gpiod provider drops out of the context as it starts.
        List<Path> chips = limits.files().list("/dev", "gpiochip");
        if (has(failure, ProviderNotFoundException.class)
                && !chips.isEmpty()
                && chips.stream().noneMatch(Files::isWritable)) {
            return new BusException(Advice.notPermitted(gpio.address().toString(), chips.get(0), "gpio"), failure);
        }
        return of(failure, gpio.address().toString(), gpio.use());
    }

    RuntimeException ofI2c(Throwable failure, I2cLine line) {
        String what = "I2C bus " + line.bus();
        String cause = Advice.causeOf(failure);
        if (cause.matches("(?si).*(permission denied|is not readable|is not writable).*")) {
            Path device = limits.files().path("/dev/i2c-" + line.bus());
            return new BusException(Advice.notPermitted(what, device, "i2c"), failure);
        }
        return cause.contains("does not exist")
                ? new BusException(Advice.i2cIsOff(line.bus()), failure)
                : of(failure, what, "the display");
    }

    RuntimeException ofSpi(Throwable failure, SpiLine line) {
        String what = "SPI bus " + line.bus();
        Path device = limits.files().path(Advice.deviceOf(line));
        if (Advice.causeOf(failure).contains("Failed to open SPI device") && !Files.isWritable(device)) {
            return new BusException(
                    Files.exists(device) ? Advice.notPermitted(what, device, "spi") : Advice.spiIsOff(line), failure);
        }
        return of(failure, what, "the display");
    }

    RuntimeException of(Throwable failure, String what, String use) {
        if (failure instanceof LinkageError) {
            return limits.cannotLoad(failure);
        }
        if (has(failure, ProviderNotFoundException.class)) {
            return new BackendUnavailableException(
                    "Pi4J has no provider for " + what + ". Check that pi4j-plugin-gpiod and pi4j-plugin-linuxfs are"
                            + " on the class path, and that the context comes from Pi4J.newAutoContext()",
                    failure);
        }
        if (has(failure, IOAlreadyExistsException.class)) {
            return new BusException(
                    what + ", wanted for " + use + ", is already in use in this Pi4J context. Choose another. Before"
                            + " 3.0.3, Pi4J takes a GPIO, an SPI select and a PWM channel of one number to be the same",
                    failure);
        }
        return new BusException(
                "Cannot use " + what + " for " + use + ": " + Advice.causeOf(failure)
                        + ". Check that no other program or overlay holds it",
                failure);
    }

    private static boolean has(Throwable failure, Class<? extends Throwable> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }
}
