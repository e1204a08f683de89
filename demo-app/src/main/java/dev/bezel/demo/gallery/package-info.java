/** Every widget, live. The manual's page on widgets is made from this. */
@NullMarked
package dev.bezel.demo.gallery;

import org.jspecify.annotations.NullMarked;
