package dev.bezel.walk;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import java.util.function.UnaryOperator;

/**
 * The panel that a walk is for.
 *
 * @param glass returns what the panel shows when it is sent a picture
 */
public record Target(String name, Geometry geometry, UnaryOperator<Bitmap> glass) {}
