package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import java.util.OptionalInt;

/**
 * A module's bus interface. It checks the timing of the pins, and turns their edges into reads and writes of the chips.
 */
interface Receiver {
    /**
     * Handles an edge. {@link PinLevels} already has the pin's new level, but not yet the time of this edge, so the
     * time since the previous one can be checked.
     */
    void changed(Pin pin, boolean high);

    /** Returns what a chip puts on the data lines now, if one does. */
    default OptionalInt answer() {
        return OptionalInt.empty();
    }
}
