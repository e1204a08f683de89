/** Time as a dependency, so that tests and headless runs never sleep. */
@NullMarked
package dev.bezel.time;

import org.jspecify.annotations.NullMarked;
