/** The front panel of an espresso machine. */
@NullMarked
package dev.bezel.demo;

import org.jspecify.annotations.NullMarked;
