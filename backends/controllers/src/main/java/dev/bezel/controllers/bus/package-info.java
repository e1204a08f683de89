/** How bytes reach a chip: its pins, their timing, and the buses that drive them. */
@NullMarked
package dev.bezel.controllers.bus;

import org.jspecify.annotations.NullMarked;
