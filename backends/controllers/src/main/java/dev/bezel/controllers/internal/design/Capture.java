package dev.bezel.controllers.internal.design;

import java.nio.file.Path;
import java.util.function.Supplier;

/** Saves what a panel shows, into new files. A method that writes one takes its time, and may throw. */
public interface Capture {
    /** Saves a PNG, and returns where. */
    Path screenshot(EmulatedPanel emulated);

    /** Starts recording, and returns what ends it, saves the GIF and tells where. */
    Supplier<Path> record(EmulatedPanel emulated);
}
