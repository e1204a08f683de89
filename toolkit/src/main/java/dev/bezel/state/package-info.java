/** Values that widgets follow. Everything here is safe to use from any thread. */
@NullMarked
package dev.bezel.state;

import org.jspecify.annotations.NullMarked;
