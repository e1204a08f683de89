/** How values and names are written in a wiring file. Not exported. */
@NullMarked
package dev.bezel.controllers.notation;

import org.jspecify.annotations.NullMarked;
