/** How widgets look on each kind of display. */
@NullMarked
package dev.bezel.theme;

import org.jspecify.annotations.NullMarked;
