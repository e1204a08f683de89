/**
 * Parses the values and pin names in wiring files and traces, and suggests the nearest name for a mistyped one. Not
 * exported.
 */
@NullMarked
package dev.bezel.controllers.internal.parse;

import org.jspecify.annotations.NullMarked;
