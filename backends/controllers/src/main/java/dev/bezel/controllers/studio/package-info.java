/** Emulated modules as a window or a terminal sees them: safe to watch, and to command, from another thread. */
@NullMarked
package dev.bezel.controllers.studio;

import org.jspecify.annotations.NullMarked;
