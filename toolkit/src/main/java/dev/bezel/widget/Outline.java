package dev.bezel.widget;

import dev.bezel.canvas.Rect;

/**
 * A shown widget, as an inspector lists it.
 *
 * @param depth how many widgets are around it
 * @param name its {@code toString}, and while a design window is open the line that made it, in brackets
 * @param bounds what can be seen of it, in the display's dots
 */
public record Outline(int depth, String name, Rect bounds) {}
