/** The programs that the docs quote. */
@NullMarked
package dev.bezel.demo.examples;

import org.jspecify.annotations.NullMarked;
