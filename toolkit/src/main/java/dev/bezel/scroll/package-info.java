/** The sliding text that labels and menu rows have in common. Not exported. */
@NullMarked
package dev.bezel.scroll;

import org.jspecify.annotations.NullMarked;
