/** System calls, and the structures that they take. Not exported. */
@NullMarked
package dev.bezel.linux.kernel;

import org.jspecify.annotations.NullMarked;
