/** The seam between the toolkit and whatever shows its pictures. */
@NullMarked
package dev.bezel.display;

import org.jspecify.annotations.NullMarked;
