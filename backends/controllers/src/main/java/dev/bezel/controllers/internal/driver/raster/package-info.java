/** Planning for chips that show a window of a linear RAM, row by row. Emulators must not use it. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.driver.raster;

import org.jspecify.annotations.NullMarked;
