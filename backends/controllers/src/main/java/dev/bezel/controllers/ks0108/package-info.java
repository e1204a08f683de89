/** The Samsung KS0108 and its clones, such as the NT7108: graphic modules with a chip for each 64x64 dots. */
@NullMarked
package dev.bezel.controllers.ks0108;

import org.jspecify.annotations.NullMarked;
