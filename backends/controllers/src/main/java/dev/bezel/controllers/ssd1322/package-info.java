/** Solomon's SSD1322: OLED modules of 256x64 dots, on SPI. */
@NullMarked
package dev.bezel.controllers.ssd1322;

import org.jspecify.annotations.NullMarked;
