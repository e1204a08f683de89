package dev.bezel.controllers.chip;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import java.util.function.BiConsumer;

/**
 * A picture that shows up one kind of mistake in the wiring or in the choice of panel.
 *
 * @param expected what it should look like, and which mistake each other appearance points to
 * @param afterwards writes that complete the pattern without the driver. Run them on the same bus, after a newly opened
 *     driver has shown the picture
 */
public record TestPattern(String name, String expected, Bitmap picture, BiConsumer<Bus, Timing> afterwards) {
    /** Makes a pattern that is just a picture. */
    public TestPattern(String name, String expected, Bitmap picture) {
        this(name, expected, picture, (bus, timing) -> {});
    }
}
