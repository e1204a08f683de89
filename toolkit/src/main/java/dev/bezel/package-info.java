/** Start here: write an {@link dev.bezel.App} out of {@link dev.bezel.Widgets}. */
@NullMarked
package dev.bezel;

import org.jspecify.annotations.NullMarked;
