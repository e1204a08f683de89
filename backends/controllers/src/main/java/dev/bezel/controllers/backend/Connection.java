package dev.bezel.controllers.backend;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.display.Backlight;
import java.util.Optional;

/** An open backend. The thread that runs the UI calls every method. */
public interface Connection extends AutoCloseable {
    /** Returns the real pins, if the module is on GPIOs. They are {@link ReadablePins} if the wiring reads. */
    default Optional<Pins> pins() {
        return Optional.empty();
    }

    /** Returns the real expander, if the module is behind one. */
    default Optional<I2cDevice> expander() {
        return Optional.empty();
    }

    /** Sets a backlight that is not on the expander. */
    default void light(Backlight backlight) {}

    @Override
    void close();
}
