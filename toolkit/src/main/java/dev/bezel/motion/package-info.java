/** How text moves. Not exported. */
@NullMarked
package dev.bezel.motion;

import org.jspecify.annotations.NullMarked;
