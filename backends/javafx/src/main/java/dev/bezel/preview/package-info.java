/** The preview window. It shows what an emulated chip made of the real driver's pin changes, never the canvas. */
@NullMarked
package dev.bezel.preview;

import org.jspecify.annotations.NullMarked;
