/** What the person at the panel does. */
@NullMarked
package dev.bezel.input;

import org.jspecify.annotations.NullMarked;
