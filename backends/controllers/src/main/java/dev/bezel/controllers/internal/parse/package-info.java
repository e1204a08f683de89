/** How values and names are written in a wiring file. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.parse;

import org.jspecify.annotations.NullMarked;
