package dev.bezel.controllers.wiring;

import dev.bezel.controllers.bus.Pin;
import java.util.Map;

/**
 * A place on a hardware SPI bus, which Linux calls {@code /dev/spidevBUS.SELECT}.
 *
 * @param bus 0 on a Raspberry Pi, unless an overlay adds others
 * @param select the number of its CE line
 */
public record SpiLine(int bus, int select) {
    /** CE0 of the SPI that {@code raspi-config} turns on: GPIO 11 for SCK, 10 for MOSI and 8 for the select. */
    public static final SpiLine USUAL = new SpiLine(0, 0);

    static final int LAST_BUS = Short.MAX_VALUE;
    static final int LAST_SELECT = 15;

    /** Refuses a bus outside 0 to 32767, and a select outside 0 to 15. */
    public SpiLine {
        if (bus < 0 || bus > LAST_BUS || select < 0 || select > LAST_SELECT) {
            throw new IllegalArgumentException(
                    "There is no /dev/spidev" + bus + "." + select + ". Take the numbers from ls /dev/spidev*");
        }
    }

    /** Returns the GPIOs that it takes on a Raspberry Pi. Those that differ between models are left out. */
    Map<Pin, Integer> gpios() {
        if (bus == 0 && select <= 1) {
            return Map.of(Pin.SCK, 11, Pin.MOSI, 10, Pin.CS, 8 - select);
        }
        return bus == 1 && select <= 2 ? Map.of(Pin.SCK, 21, Pin.MOSI, 20, Pin.CS, 18 - select) : Map.of();
    }
}
