package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.SpiDevice;

/**
 * The ST7920's serial format, which has no D/C line and a chip select that is active high. Each byte is sent as three:
 * a header (five ones, R/W, RS and a zero), the high nibble with four zeros, and the low nibble with four zeros.
 */
record ThreeWireSpiFraming(SpiDevice device, PinCache pins) implements Framing {

    @Override
    public void rest() {
        pins.set(Pin.CS, false);
    }

    @Override
    public void send(boolean data, byte[] bytes, int length) {
        pins.set(Pin.CS, true);
        for (int i = 0; i < length; i++) {
            byte[] frame = {(byte) (data ? 0xFA : 0xF8), (byte) (bytes[i] & 0xF0), (byte) (bytes[i] << 4)};
            device.write(frame, frame.length);
        }
        rest();
    }

    @Override
    public int byteClocks() {
        return 3 * Byte.SIZE + 1;
    }

    @Override
    public int transferClocks() {
        return 0;
    }
}
