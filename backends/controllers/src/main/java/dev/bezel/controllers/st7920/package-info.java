/** Sitronix's ST7920. */
@NullMarked
package dev.bezel.controllers.st7920;

import org.jspecify.annotations.NullMarked;
