/** Sitronix's ST7920: graphic LCD modules, usually of 128x64 dots, on a serial or a parallel bus. */
@NullMarked
package dev.bezel.controllers.st7920;

import org.jspecify.annotations.NullMarked;
