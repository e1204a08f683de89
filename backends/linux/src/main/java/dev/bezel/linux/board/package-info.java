/** GPIOs, I2C and SPI through the kernel's devices. Not exported. */
@NullMarked
package dev.bezel.linux.board;

import org.jspecify.annotations.NullMarked;
