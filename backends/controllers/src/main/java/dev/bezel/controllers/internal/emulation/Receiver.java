package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import java.util.OptionalInt;

/** A module's bus interface: it checks the timing of the pins, and makes transfers of their edges. */
interface Receiver {
    /** Follows an edge. The pin has its new level, but the times are still those of earlier edges. */
    void changed(Pin pin, boolean high);

    /** Returns what a chip puts on the data lines now, if one does. */
    default OptionalInt answer() {
        return OptionalInt.empty();
    }
}
