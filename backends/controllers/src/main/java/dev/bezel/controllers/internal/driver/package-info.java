/**
 * What every chip's driver shares: starting on the first flush, starting again after a failure, and repairing the chip
 * in the background. The packages inside this one plan the writes for each kind of RAM. Emulators must not use any of
 * them. Not exported.
 */
@NullMarked
package dev.bezel.controllers.internal.driver;

import org.jspecify.annotations.NullMarked;
