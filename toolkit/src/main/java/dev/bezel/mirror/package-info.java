/** Keeps the copies of an app's UI on further displays from changing its state a second time. */
@NullMarked
package dev.bezel.mirror;

import org.jspecify.annotations.NullMarked;
