/**
 * The buses that carry a driver's bytes to a module with the right timing: parallel on GPIOs, parallel behind an I2C
 * expander, SPI and I2C. They know protocols, but no chip's instructions or address. Emulators must not use this
 * package. Not exported: users get a bus from a {@code Panel}.
 */
@NullMarked
package dev.bezel.controllers.internal.transport;

import org.jspecify.annotations.NullMarked;
