/** How widgets, fonts and translations tell an audit or a design tool what they do. Not exported. */
@NullMarked
package dev.bezel.probe;

import org.jspecify.annotations.NullMarked;
