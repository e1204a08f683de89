/**
 * Polls buttons, rotary encoders and matrix keypads, filters out the bouncing of their contacts, and reports key
 * presses and turns. Exported to Bezel's own backends only.
 */
@NullMarked
package dev.bezel.controllers.internal.keyscan;

import org.jspecify.annotations.NullMarked;
