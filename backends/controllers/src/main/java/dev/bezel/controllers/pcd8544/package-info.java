/** Philips's PCD8544: the 84x48 LCD of the Nokia 5110, on SPI. */
@NullMarked
package dev.bezel.controllers.pcd8544;

import org.jspecify.annotations.NullMarked;
