package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;

/**
 * Writes to I2C by setting SCL and SDA one change at a time (bit-banging), for emulated modules. It never reads: it
 * drives the acknowledgement of each byte itself, as the device would.
 */
public final class BitBangI2c implements I2cDevice {

    private final PinCache pins;
    private final int address;
    private final TimeSource time;
    private final int quarterCycleNanos;

    public BitBangI2c(Pins pins, int address, Timing timing, TimeSource time) {
        this.pins = new PinCache(pins);
        this.address = address;
        this.time = time;
        this.quarterCycleNanos = (timing.nanos(Wait.SCL_CYCLE) + 3) / 4;
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        step(Pin.SDA, true, 0); // Both are high already, unless the last transfer broke off.
        step(Pin.SCL, true, 1);
        step(Pin.SDA, false, 2);
        step(Pin.SCL, false, 1);
        send(address << 1);
        for (int i = 0; i < length; i++) {
            send(bytes[i] & 0xFF);
        }
        step(Pin.SDA, false, 1);
        step(Pin.SCL, true, 2);
        step(Pin.SDA, true, 1);
    }

    @Override
    public int readRegister(int register) {
        throw new BusException("An emulated display cannot be read over I2C");
    }

    /** The ninth bit is the device's acknowledgement, a zero. */
    private void send(int value) {
        for (int bit = Byte.SIZE; bit >= 0; bit--) {
            step(Pin.SDA, (value << 1 >> bit & 1) != 0, 1);
            step(Pin.SCL, true, 2);
            step(Pin.SCL, false, 1);
        }
    }

    private void step(Pin pin, boolean high, int quartersAfter) {
        pins.set(pin, high);
        time.waitUntil(time.nanos() + (long) quartersAfter * quarterCycleNanos);
    }
}
