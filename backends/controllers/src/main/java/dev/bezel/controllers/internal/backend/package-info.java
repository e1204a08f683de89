/** The service through which the launcher finds hardware and viewers. Exported to Bezel's own modules only. */
@NullMarked
package dev.bezel.controllers.internal.backend;

import org.jspecify.annotations.NullMarked;
