/** The screenshots, recordings and traces that a run writes. Not exported. */
@NullMarked
package dev.bezel.launcher.output;

import org.jspecify.annotations.NullMarked;
