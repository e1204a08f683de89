/** Solomon's SSD1306. */
@NullMarked
package dev.bezel.controllers.ssd1306;

import org.jspecify.annotations.NullMarked;
