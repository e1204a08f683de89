package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.I2cDevice;

/** I2C, in which a control byte after the address says whether the other bytes are data or commands. */
record I2cFraming(I2cDevice device) implements Framing {

    @Override
    public void send(boolean[] data, byte[] bytes, int length) {
        byte[] message = new byte[1 + length];
        message[0] = (byte) (data[0] ? 0x40 : 0x00);
        System.arraycopy(bytes, 0, message, 1, length);
        device.write(message, 1 + length);
    }

    @Override
    public int byteClocks() {
        return Byte.SIZE + 1;
    }

    /** The address, the control byte, and the start and stop conditions. */
    @Override
    public int transferClocks() {
        return 2 * byteClocks() + 2;
    }
}
