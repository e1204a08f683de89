/** Toshiba's T6963C: larger graphic LCD modules with RAM beside the chip, on an 8080 parallel bus. */
@NullMarked
package dev.bezel.controllers.t6963c;

import org.jspecify.annotations.NullMarked;
