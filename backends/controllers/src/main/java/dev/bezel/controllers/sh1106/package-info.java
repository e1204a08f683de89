/** Sino Wealth's SH1106: OLED modules of up to 132x64 dots, on SPI or I2C. */
@NullMarked
package dev.bezel.controllers.sh1106;

import org.jspecify.annotations.NullMarked;
