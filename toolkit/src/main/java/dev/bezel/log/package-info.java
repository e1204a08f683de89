/** Puts failures into words that are safe for a log or a terminal. Exported to Bezel's own modules only. */
@NullMarked
package dev.bezel.log;

import org.jspecify.annotations.NullMarked;
