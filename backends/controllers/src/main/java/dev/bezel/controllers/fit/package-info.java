/** Checks that a bus, a pin or a board suits a panel. Not exported. */
@NullMarked
package dev.bezel.controllers.fit;

import org.jspecify.annotations.NullMarked;
