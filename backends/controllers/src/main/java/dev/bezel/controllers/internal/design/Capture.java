package dev.bezel.controllers.internal.design;

import dev.bezel.storyboard.Storyboard;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Saves what a panel shows, into new files. A method that writes one takes its time, and may throw. */
public interface Capture {
    /** Saves a PNG, and returns where. */
    Path screenshot(EmulatedPanel emulated);

    /** Saves an HTML page, and returns where. */
    Path storyboard(Storyboard board);

    /** Starts recording, and returns what ends it, saves the GIF and tells where. */
    Supplier<Path> record(EmulatedPanel emulated);
}
