/** Sitronix's ST7565 and ST7567: graphic LCD modules of up to 132x64 dots, on SPI. */
@NullMarked
package dev.bezel.controllers.st7565;

import org.jspecify.annotations.NullMarked;
