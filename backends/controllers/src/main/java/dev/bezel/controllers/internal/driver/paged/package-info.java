/**
 * The driver for the serial chips with paged RAM: the ST7565, SH1106, SSD1306 and PCD8544. A page is a band of eight
 * rows, in which each byte is one column of eight dots. Each chip supplies its commands and its way of addressing.
 * Emulators must not use this package. Not exported.
 */
@NullMarked
package dev.bezel.controllers.internal.driver.paged;

import org.jspecify.annotations.NullMarked;
