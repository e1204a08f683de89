/**
 * A wiring on real pins. Everything here is the same for each way of reaching them, and {@link
 * dev.bezel.controllers.internal.board.Host} has the calls that differ.
 */
@NullMarked
package dev.bezel.controllers.internal.board;

import org.jspecify.annotations.NullMarked;
