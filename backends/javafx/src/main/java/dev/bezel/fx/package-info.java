/** Bezel in a JavaFX scene of your own. */
@NullMarked
package dev.bezel.fx;

import org.jspecify.annotations.NullMarked;
