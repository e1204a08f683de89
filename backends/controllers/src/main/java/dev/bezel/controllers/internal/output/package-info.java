/** Plays patterns on a beeper, whichever hardware that is on. Exported to Bezel's own backends only. */
@NullMarked
package dev.bezel.controllers.internal.output;

import org.jspecify.annotations.NullMarked;
