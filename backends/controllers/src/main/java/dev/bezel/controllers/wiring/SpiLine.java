package dev.bezel.controllers.wiring;

import dev.bezel.controllers.bus.Pin;
import java.util.Map;

/**
 * A place on a Raspberry Pi's hardware SPI, which Linux calls {@code /dev/spidevBUS.SELECT}.
 *
 * @param bus from 0 to 6
 * @param select the number of its CE line, from 0 to 2
 */
public record SpiLine(int bus, int select) {
    /** CE0 of the SPI that {@code raspi-config} turns on: GPIO 11 for SCK, 10 for MOSI and 8 for the select. */
    public static final SpiLine USUAL = new SpiLine(0, 0);

    /** Refuses numbers that no Raspberry Pi has. */
    public SpiLine {
        if (bus < 0 || bus > 6 || select < 0 || select > (bus == 1 ? 2 : 1)) {
            throw new IllegalArgumentException(
                    "A Raspberry Pi has SPI 0 to 6 with CE0 and CE1, and CE2 on SPI 1, but no CE" + select + " on SPI "
                            + bus);
        }
    }

    /** Returns the GPIOs that it takes. Those of buses above 1 differ between models, and are left out. */
    Map<Pin, Integer> gpios() {
        return switch (bus) {
            case 0 -> Map.of(Pin.SCK, 11, Pin.MOSI, 10, Pin.CS, 8 - select);
            case 1 -> Map.of(Pin.SCK, 21, Pin.MOSI, 20, Pin.CS, 18 - select);
            default -> Map.of();
        };
    }
}
