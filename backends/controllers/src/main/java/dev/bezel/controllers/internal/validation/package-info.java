/** Checks that a bus, a pin or a board suits a panel. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.validation;

import org.jspecify.annotations.NullMarked;
