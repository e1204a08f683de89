/** An emulated module in a terminal, for work over SSH. */
@NullMarked
package dev.bezel.terminal;

import org.jspecify.annotations.NullMarked;
