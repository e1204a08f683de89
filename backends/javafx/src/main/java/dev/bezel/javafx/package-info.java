/** Bezel in a JavaFX scene of your own. */
@NullMarked
package dev.bezel.javafx;

import org.jspecify.annotations.NullMarked;
