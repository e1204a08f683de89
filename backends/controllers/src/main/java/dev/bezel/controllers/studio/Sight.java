package dev.bezel.controllers.studio;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Backlight;
import java.util.Optional;

/**
 * A module at one moment. Nobody changes its bitmap.
 *
 * @param brokenRules how many rules the driver broke, and which first
 */
public record Sight(Bitmap glass, Backlight light, Optional<String> brokenRules) {}
