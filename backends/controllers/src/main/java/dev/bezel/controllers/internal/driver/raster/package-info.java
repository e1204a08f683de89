/**
 * Planning for the LC7981 and the T6963C, which store the picture row by row in a linear RAM. They show it from a start
 * address, so moving that address scrolls or changes screens with few writes. Emulators must not use this package. Not
 * exported.
 */
@NullMarked
package dev.bezel.controllers.internal.driver.raster;

import org.jspecify.annotations.NullMarked;
