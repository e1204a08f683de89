package dev.bezel.controllers.internal.design;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.glass.Look;
import java.util.Optional;

/**
 * A module at one moment. Nobody changes its bitmap.
 *
 * @param look its colours under the present light and contrast
 * @param brokenRules how many rules the driver broke, and which first
 */
public record GlassSnapshot(Bitmap glass, Look look, Optional<String> brokenRules) {}
