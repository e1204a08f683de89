package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.SpiDevice;

/**
 * The ST7920's serial format, which has no D/C line and a chip select that is active high. Each byte is sent as three:
 * a header (five ones, R/W, RS and a zero), the high nibble with four zeros, and the low nibble with four zeros.
 */
record ThreeWireSpiFraming(SpiDevice device, PinCache pins) implements Framing {
    private static final int FRAME_BYTES = 3;
    static final int BYTE_CLOCKS = FRAME_BYTES * Byte.SIZE;

    @Override
    public void rest() {
        pins.set(Pin.CS, false);
    }

    @Override
    public boolean marksEachByte() {
        return true;
    }

    @Override
    public void send(boolean[] data, byte[] bytes, int length) {
        byte[] frames = new byte[FRAME_BYTES * length];
        for (int i = 0, at = 0; i < length; i++) {
            frames[at++] = (byte) (data[i] ? 0xFA : 0xF8);
            frames[at++] = (byte) (bytes[i] & 0xF0);
            frames[at++] = (byte) (bytes[i] << 4);
        }
        pins.set(Pin.CS, true);
        device.write(frames, frames.length);
        rest();
    }

    @Override
    public int byteClocks() {
        return BYTE_CLOCKS;
    }

    @Override
    public int transferClocks() {
        return 1;
    }
}
