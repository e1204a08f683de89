/** Fonts, and the character ROMs that they come from. */
@NullMarked
package dev.bezel.text;

import org.jspecify.annotations.NullMarked;
