/** Testing screens with no display, on virtual time. It works with any test framework. */
@NullMarked
package dev.bezel.bench;

import org.jspecify.annotations.NullMarked;
