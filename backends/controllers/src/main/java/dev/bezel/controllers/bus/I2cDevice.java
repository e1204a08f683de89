package dev.bezel.controllers.bus;

/** One address on an I2C bus. Both methods throw {@link BusException} if it does not answer, and are thread-safe. */
public interface I2cDevice {
    /** Sends the first {@code length} bytes in one transfer. */
    void write(byte[] bytes, int length);

    /** Sends a register's number and reads a byte back. */
    int readRegister(int register);
}
