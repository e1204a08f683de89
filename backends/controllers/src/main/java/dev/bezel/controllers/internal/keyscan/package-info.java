/** Turns the levels of bouncing contacts into keys. Exported to Bezel's own backends only. */
@NullMarked
package dev.bezel.controllers.internal.keyscan;

import org.jspecify.annotations.NullMarked;
