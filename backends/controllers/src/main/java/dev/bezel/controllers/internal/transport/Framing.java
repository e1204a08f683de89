package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.SpiDevice;

/** How a serial protocol carries a run of commands, or a run of data, as one transfer. */
sealed interface Framing {
    /** Leaves the chip deselected, which drops any half-sent byte. */
    default void rest() {}

    void send(boolean data, byte[] bytes, int length);

    /** Returns the clock cycles for each byte. */
    int byteClocks();

    /** Returns the clock cycles that a transfer takes apart from its bytes. */
    int transferClocks();

    /** SPI with a D/C line. */
    record FourWire(SpiDevice device, PinCache pins) implements Framing {
        @Override
        public void rest() {
            pins.set(Pin.CS, true);
        }

        @Override
        public void send(boolean data, byte[] bytes, int length) {
            pins.set(Pin.DC, data);
            pins.set(Pin.CS, false);
            device.write(bytes, length);
            rest();
        }

        @Override
        public int byteClocks() {
            return Byte.SIZE;
        }

        @Override
        public int transferClocks() {
            return 1;
        }
    }

    /** The ST7920's: five ones, R/W, RS and a zero, and then each half of the byte with four zeros. */
    record Halves(SpiDevice device, PinCache pins) implements Framing {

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

    /** I2C, where the first byte after the address says what the others are. */
    record ControlByte(I2cDevice device) implements Framing {

        @Override
        public void send(boolean data, byte[] bytes, int length) {
            byte[] message = new byte[1 + length];
            message[0] = (byte) (data ? 0x40 : 0x00);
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
}
