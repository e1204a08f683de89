/** The Hitachi HD44780 and its clones, such as the ST7066U: character modules. */
@NullMarked
package dev.bezel.controllers.hd44780;

import org.jspecify.annotations.NullMarked;
