/** States that outlive the program. */
@NullMarked
package dev.bezel.settings;

import org.jspecify.annotations.NullMarked;
