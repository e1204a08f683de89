package dev.bezel.controllers.bus;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A way to connect a module. */
public enum BusKind {
    /** All eight data lines on GPIO pins. */
    GPIO8(8),
    /** D4 to D7 on GPIO pins; a byte takes two strobes. */
    GPIO4(4),
    /** A 4-bit bus behind this I2C expander. */
    PCF8574(0),
    /** A 4-bit bus behind this I2C expander. */
    MCP23008(0),
    /** A 4- or an 8-bit bus behind this I2C expander. */
    MCP23017(0),
    /** The chip's own serial interface: SPI, or the ST7920's three wires. */
    SPI(0),
    /** The chip's own I2C interface. */
    I2C(0);

    private final int dataLines;

    BusKind(int dataLines) {
        this.dataLines = dataLines;
    }

    /**
     * Returns the bus with a name such as {@code gpio4}, in any letter case.
     *
     * @throws IllegalArgumentException with the names that exist
     */
    public static BusKind named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no bus called \"" + name + "\". Use one of " + Arrays.toString(values())));
    }

    /** Tells whether the module is behind an {@link Expander}. */
    public boolean isExpander() {
        return this == PCF8574 || this == MCP23008 || this == MCP23017;
    }

    /** Returns the data lines that are on GPIOs, lowest first. */
    public List<Pin> dataPins() {
        return Pin.DATA.subList(Pin.DATA.size() - dataLines, Pin.DATA.size());
    }

    /** Returns the name as the command line and wiring files spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
