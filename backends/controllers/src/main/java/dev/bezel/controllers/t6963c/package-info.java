/** Toshiba's T6963C. */
@NullMarked
package dev.bezel.controllers.t6963c;

import org.jspecify.annotations.NullMarked;
