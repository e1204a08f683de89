/** The commands and their options. Not exported. */
@NullMarked
package dev.bezel.launcher.cli;

import org.jspecify.annotations.NullMarked;
