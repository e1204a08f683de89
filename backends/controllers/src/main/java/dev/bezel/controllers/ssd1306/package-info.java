/** Solomon's SSD1306 and SSD1309: OLED modules of up to 128x64 dots, on SPI or I2C. */
@NullMarked
package dev.bezel.controllers.ssd1306;

import org.jspecify.annotations.NullMarked;
