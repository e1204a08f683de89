package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;

/** A way to reach real pins. A run has at most one. */
public non-sealed interface HardwareBackend extends Backend {
    /**
     * Claims all that the wiring names, and sends its buttons to {@code keys}. If that fails, nothing is kept.
     *
     * @throws BackendUnavailableException if this machine lacks what that takes
     */
    Hardware open(Wiring wiring, Keys keys);
}
