/** Loads an app from a source file or a classes folder, and again whenever that changes. */
@NullMarked
package dev.bezel.launcher.watch;

import org.jspecify.annotations.NullMarked;
