package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.SpiDevice;

/** Four-wire SPI, in which the level of the D/C line says whether the bytes are data or commands. */
record FourWireSpiFraming(SpiDevice device, PinCache pins) implements Framing {
    @Override
    public void rest() {
        pins.set(Pin.CS, true);
    }

    @Override
    public void send(boolean[] data, byte[] bytes, int length) {
        pins.set(Pin.DC, data[0]);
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
