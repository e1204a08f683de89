/** Runs an app from its {@code main} method. */
@NullMarked
package dev.bezel.launcher;

import org.jspecify.annotations.NullMarked;
