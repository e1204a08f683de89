package dev.bezel.controllers.wiring;

/**
 * A place on an I2C bus.
 *
 * @param bus as in {@code /dev/i2c-1}, which is the one on a Raspberry Pi's header
 * @param address its seven bits, as {@code i2cdetect} shows them
 */
public record I2cLine(int bus, int address) {
    /** Refuses a negative bus, and an address that I2C reserves. */
    public I2cLine {
        if (bus < 0 || address < 0x08 || address > 0x77) {
            throw new IllegalArgumentException(
                    "An I2C bus is 0 or more, and an address from 0x08 to 0x77. A board's 0x78 or 0x7A is 0x3C"
                            + " or 0x3D");
        }
    }
}
