/** A 3D printer with one knob and a beeper, for a 20x4 or a 128x64. */
@NullMarked
package dev.bezel.demo.examples.printer;

import org.jspecify.annotations.NullMarked;
