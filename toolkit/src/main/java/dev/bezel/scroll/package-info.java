/** The parts that widgets which scroll have in common. Not exported. */
@NullMarked
package dev.bezel.scroll;

import org.jspecify.annotations.NullMarked;
