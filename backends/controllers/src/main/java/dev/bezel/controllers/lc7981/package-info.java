/** The Sanyo LC7981 and the Hitachi HD61830 that it copies: graphic modules with RAM beside the chip. */
@NullMarked
package dev.bezel.controllers.lc7981;

import org.jspecify.annotations.NullMarked;
