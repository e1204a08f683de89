/** Menus and their items. {@code dev.bezel.Widgets} makes them by name. */
@NullMarked
package dev.bezel.menu;

import org.jspecify.annotations.NullMarked;
