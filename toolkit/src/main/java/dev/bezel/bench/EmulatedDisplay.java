package dev.bezel.bench;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;

/** A display that drives an emulated module, whose glass a test can look at. */
public interface EmulatedDisplay extends Display {
    /** Returns what the module shows. That differs from what was flushed if the module cannot show it. */
    Bitmap glass();
}
