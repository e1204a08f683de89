/** The launcher's way to Pi4J. Not exported. */
@NullMarked
package dev.bezel.pi4j.backend;

import org.jspecify.annotations.NullMarked;
