/**
 * Emulated modules as a window or a terminal sees them: safe to watch, and to command, from another thread. Exported to
 * Bezel's own modules only.
 */
@NullMarked
package dev.bezel.controllers.internal.design;

import org.jspecify.annotations.NullMarked;
