/** Sitronix's ST7565 and ST7567. */
@NullMarked
package dev.bezel.controllers.st7565;

import org.jspecify.annotations.NullMarked;
