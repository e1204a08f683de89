package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.display.Backlight;
import java.util.Optional;

/** The real pins, buses and backlight of a wiring. The thread that runs the UI calls every method. */
public interface Hardware extends AutoCloseable {
    /** Returns the real pins, of which those on GPIOs work. They are {@link ReadablePins} if the wiring reads. */
    default Optional<Pins> pins() {
        return Optional.empty();
    }

    /** Returns the real expander or chip, if that is on I2C. */
    default Optional<I2cDevice> i2c() {
        return Optional.empty();
    }

    /** Returns the real chip, if that is on hardware SPI. */
    default Optional<SpiDevice> spi() {
        return Optional.empty();
    }

    /** Sets a backlight that is not on the expander. */
    default void light(Backlight backlight) {}

    @Override
    void close();
}
