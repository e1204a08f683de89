/** Real modules through Pi4J. */
@NullMarked
package dev.bezel.pi4j;

import org.jspecify.annotations.NullMarked;
