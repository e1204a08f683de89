/**
 * Parses the values and the names in wiring files and traces, and suggests the nearest name for a mistyped one.
 * Exported to Bezel's own launcher only.
 */
@NullMarked
package dev.bezel.controllers.internal.parse;

import org.jspecify.annotations.NullMarked;
