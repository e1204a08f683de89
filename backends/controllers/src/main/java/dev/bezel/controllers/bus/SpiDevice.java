package dev.bezel.controllers.bus;

/** A device on an SPI bus in mode 0, which takes the highest bit of each byte first. One thread uses it at a time. */
@FunctionalInterface
public interface SpiDevice {
    /**
     * Sends the first {@code length} bytes in one transfer, and returns when it has ended.
     *
     * @throws BusException if the host could not send them
     */
    void write(byte[] bytes, int length);
}
