package dev.bezel.controllers.bus;

import java.util.List;

/** A signal pin of a module, under the name that traces and wiring files use. */
public enum Pin {
    /** Register select, also printed as D/I. */
    RS,
    /** High to read, low to write. */
    RW,
    /** The strobe. A chip takes a write when it falls. */
    E,
    /** The strobe of a 40x4 module's lower half. */
    E2,
    CS,
    CS1,
    CS2,
    CS3,
    /** Reset, active low. */
    RST,
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7;

    /** The data lines, with {@code D0} first. */
    public static final List<Pin> DATA = List.of(D0, D1, D2, D3, D4, D5, D6, D7);

    /**
     * Tells whether the pin is high until it is driven, and for good if it is not wired. Reset is tied high and data
     * lines have pull-ups; the rest are low.
     */
    public boolean restsHigh() {
        return this == RST || DATA.contains(this);
    }
}
