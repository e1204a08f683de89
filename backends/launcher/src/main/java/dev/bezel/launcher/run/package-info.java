/** One run: the hardware, the viewers and the emulated module that it opens, and how it ends. Not exported. */
@NullMarked
package dev.bezel.launcher.run;

import org.jspecify.annotations.NullMarked;
