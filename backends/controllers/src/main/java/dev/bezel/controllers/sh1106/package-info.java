/** Sino Wealth's SH1106. */
@NullMarked
package dev.bezel.controllers.sh1106;

import org.jspecify.annotations.NullMarked;
