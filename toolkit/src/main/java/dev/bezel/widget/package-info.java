/** The retained widget tree, its layout and the basic widgets. {@code dev.bezel.Widgets} makes them by name. */
@NullMarked
package dev.bezel.widget;

import org.jspecify.annotations.NullMarked;
