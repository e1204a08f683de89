/** Fonts, the character ROMs that they come from, and translations. */
@NullMarked
package dev.bezel.text;

import org.jspecify.annotations.NullMarked;
