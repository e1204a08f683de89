/** Which of a Raspberry Pi's pins go to which of a module's. */
@NullMarked
package dev.bezel.controllers.wiring;

import org.jspecify.annotations.NullMarked;
