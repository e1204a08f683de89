package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;

/** SPI made by setting SCK and MOSI one at a time: for an emulated module, or on GPIOs that have no SPI hardware. */
public final class BitBangSpi implements SpiDevice {
    private final PinCache pins;
    private final TimeSource time;
    private final int halfCycleNanos;

    public BitBangSpi(Pins pins, Timing timing, TimeSource time) {
        this.pins = new PinCache(pins);
        this.time = time;
        this.halfCycleNanos = (timing.nanos(Wait.SCK_CYCLE) + 1) / 2;
    }

    /** Waits half a clock cycle before and after the bytes, which covers the set-up and hold times of CS and D/C. */
    @Override
    public void write(byte[] bytes, int length) {
        pins.set(Pin.SCK, false);
        pause();
        for (int bit = 0; bit < Byte.SIZE * length; bit++) {
            pins.set(Pin.MOSI, (bytes[bit / Byte.SIZE] << (bit % Byte.SIZE) & 0x80) != 0);
            pause();
            pins.set(Pin.SCK, true);
            pause();
            pins.set(Pin.SCK, false);
        }
        pause();
    }

    private void pause() {
        time.waitUntil(time.nanos() + halfCycleNanos);
    }
}
