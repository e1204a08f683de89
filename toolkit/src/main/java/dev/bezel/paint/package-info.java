/** Painting that widgets and menu rows have in common: sliding text, cut text and focused bars. Not exported. */
@NullMarked
package dev.bezel.paint;

import org.jspecify.annotations.NullMarked;
