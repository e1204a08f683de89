/** Pictures as files and as text. */
@NullMarked
package dev.bezel.image;

import org.jspecify.annotations.NullMarked;
