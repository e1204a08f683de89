package dev.bezel.controllers.trace;

import dev.bezel.controllers.bus.Pin;
import java.util.Set;

/**
 * The captured pins at one time of a capture.
 *
 * @param high those that are high
 * @param endsFrame whether the {@code FRAME} wire toggled
 */
record Moment(long nanos, Set<Pin> high, boolean endsFrame) {}
