/** One-bit pictures and drawing on them. Units are dots, from the top left corner. */
@NullMarked
package dev.bezel.canvas;

import org.jspecify.annotations.NullMarked;
