/** The service through which the launcher finds places to run an app. Exported to Bezel's own modules only. */
@NullMarked
package dev.bezel.controllers.internal.backend;

import org.jspecify.annotations.NullMarked;
