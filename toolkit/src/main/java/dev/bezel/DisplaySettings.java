package dev.bezel;

import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import org.jspecify.annotations.Nullable;

/** How a display should look, apart from its picture. */
record DisplaySettings(Backlight light, int contrast, boolean asleep) {
    /** Sets what differs from {@code before}, or everything if that is not known. */
    void applyTo(Display display, @Nullable DisplaySettings before) {
        if (before == null || !light.equals(before.light)) {
            display.light(light);
        }
        if (before == null || contrast != before.contrast) {
            display.contrast(contrast);
        }
        if (before == null || asleep != before.asleep) {
            display.sleep(asleep);
        }
    }
}
