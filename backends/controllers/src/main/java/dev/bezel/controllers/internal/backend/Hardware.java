package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import java.util.Optional;

/** The real pins, buses, backlight, beeper and LEDs of a wiring. The thread that runs the UI calls every method. */
public interface Hardware extends AutoCloseable {
    /** Returns the real pins, of which those on GPIOs work. They can be read if the wiring reads. */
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

    /** Starts a pattern on the beeper, if there is one, and returns at once. */
    default void beep(Beep pattern) {}

    /** Sets the LED of this name, if there is one, to a level from 0 to 1. */
    default void led(String name, double level) {}

    /** Turns the beeper and the LEDs off, and gives everything back. */
    @Override
    void close();
}
