package dev.bezel.pi4j.board;

import com.pi4j.io.spi.Spi;
import dev.bezel.controllers.bus.SpiDevice;
import java.util.Arrays;

/**
 * An SPI device of Pi4J's, whose providers only log a failed transfer and do not agree on its result.
 *
 * <p>With linuxfs, {@code write} gives 0 for a failure up to 3.0.3, and for a success since. Its {@code transfer} gives
 * -1 for a failure in every version, so that is used. FFM gives the length of the array, whatever part of it was sent,
 * so the array is never longer than the transfer.
 */
record Pi4jSpi(Spi device, boolean isLinuxFs) implements SpiDevice {
    @Override
    public void write(byte[] bytes, int length) {
        byte[] exact = Arrays.copyOf(bytes, length);
        int result = isLinuxFs ? device.transfer(exact, 0, exact, 0, length) : device.write(exact, 0, length);
        if (isLinuxFs ? result < 0 : result != length) {
            throw new IllegalStateException("a transfer of " + length + " bytes gave " + result);
        }
    }
}
