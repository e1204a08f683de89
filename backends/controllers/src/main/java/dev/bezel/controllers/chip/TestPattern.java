package dev.bezel.controllers.chip;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import java.util.function.BiConsumer;

/**
 * A picture that shows up one kind of mistake in the wiring or in the choice of panel.
 *
 * @param expected what it should look like, and what else means what
 * @param afterwards raw writes that complete it, once a fresh driver has shown the picture on the same bus
 */
public record TestPattern(String name, String expected, Bitmap picture, BiConsumer<Bus, Timing> afterwards) {
    /** Makes a pattern that is just a picture. */
    public TestPattern(String name, String expected, Bitmap picture) {
        this(name, expected, picture, (bus, timing) -> {});
    }
}
