/** Pictures one way and keys the other, over any pair of streams, as in docs/protocol.md. Not exported. */
@NullMarked
package dev.bezel.launcher.remote.protocol;

import org.jspecify.annotations.NullMarked;
