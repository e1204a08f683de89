package dev.bezel.controllers.bus;

import java.util.List;

/** A signal pin of a module, under the name that traces and wiring files use. */
public enum Pin {
    /** Register select, also printed as D/I, and on a T6963C as C/D. */
    RS,
    /** High to read, low to write. */
    RW,
    /** The strobe. A chip takes a write when it falls. */
    E,
    /** The strobe of a 40x4 module's lower half. */
    E2,
    /** An 8080 bus's write strobe. A chip takes the write when it rises again. */
    WR,
    /** An 8080 bus's read strobe, active low. */
    RD,
    /** SPI's clock. A chip takes a bit when it rises. */
    SCK,
    /** SPI's data. */
    MOSI,
    /** High for data and low for commands on SPI, also printed as A0. */
    DC,
    /** I2C's clock. */
    SCL,
    /** I2C's data. */
    SDA,
    /** The select of a module with one chip. */
    CS,
    /** The first select of a module with several chips. */
    CS1,
    /** The second select. */
    CS2,
    /** The third select. */
    CS3,
    /** Reset, active low. */
    RST,
    /** The lowest data line. */
    D0,
    /** Data line 1. */
    D1,
    /** Data line 2. */
    D2,
    /** Data line 3. */
    D3,
    /** Data line 4, the lowest of a 4-bit bus. */
    D4,
    /** Data line 5. */
    D5,
    /** Data line 6. */
    D6,
    /** The highest data line. */
    D7;

    /** The data lines, with {@code D0} first. */
    public static final List<Pin> DATA = List.of(D0, D1, D2, D3, D4, D5, D6, D7);

    /**
     * Tells whether the pin is high before it is first driven, and stays high if it is not wired. Reset and the 8080
     * strobes are tied high, and the data and I2C lines have pull-up resistors. All other pins rest low.
     */
    public boolean restsHigh() {
        return switch (this) {
            case RST, WR, RD, SCL, SDA, D0, D1, D2, D3, D4, D5, D6, D7 -> true;
            default -> false;
        };
    }
}
