/** What widgets note about themselves while a design window is open. */
@NullMarked
package dev.bezel.design;

import org.jspecify.annotations.NullMarked;
