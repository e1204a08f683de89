/** Everything that touches Pi4J's inputs and outputs. Not exported. */
@NullMarked
package dev.bezel.pi4j.board;

import org.jspecify.annotations.NullMarked;
