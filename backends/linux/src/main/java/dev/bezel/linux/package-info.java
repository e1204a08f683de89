/** Drives a module on any Linux board, for a program that runs the loop itself. */
@NullMarked
package dev.bezel.linux;

import org.jspecify.annotations.NullMarked;
