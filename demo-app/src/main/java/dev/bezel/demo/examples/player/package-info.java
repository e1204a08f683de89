/** A music player with three keys and a volume knob, for a 16x2 or a 128x64. */
@NullMarked
package dev.bezel.demo.examples.player;

import org.jspecify.annotations.NullMarked;
