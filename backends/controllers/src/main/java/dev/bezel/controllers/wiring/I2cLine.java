package dev.bezel.controllers.wiring;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A place on an I2C bus.
 *
 * @param bus as in {@code /dev/i2c-1}, which is the one on a Raspberry Pi's header
 * @param address its seven bits, as {@code i2cdetect} shows them
 */
public record I2cLine(int bus, int address) {
    private static final String RANGES = "An I2C bus is 0 or more, and an address from 0x08 to 0x77. ";

    /** Refuses a negative bus, and an address that I2C reserves. */
    public I2cLine {
        if (!isValid(bus, address)) {
            throw new IllegalArgumentException(RANGES + "If the board shows an 8-bit address, halve it");
        }
    }

    /**
     * Returns a chip's place. Boards are often labelled with the 8-bit form of the address, which includes the R/W bit,
     * so a refusal gives both forms of each of the chip's addresses.
     */
    static I2cLine ofChip(int bus, int address, List<Integer> chipAddresses) {
        if (!isValid(bus, address)) {
            throw new IllegalArgumentException(
                    RANGES + "A board's " + listed(chipAddresses, 1) + " is " + listed(chipAddresses, 0));
        }
        return new I2cLine(bus, address);
    }

    private static boolean isValid(int bus, int address) {
        return bus >= 0 && address >= 0x08 && address <= 0x77;
    }

    private static String listed(List<Integer> addresses, int shift) {
        return addresses.stream()
                .map(address -> String.format("0x%02X", address << shift))
                .collect(Collectors.joining(" or "));
    }
}
