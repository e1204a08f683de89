package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;

/**
 * SPI or I2C to one chip. Bytes are gathered into one transfer until commands change to data or back, or the chip needs
 * time.
 */
final class SerialBus implements Bus {
    /** Enough bytes for a whole 128x64 screen, and well under what Linux's SPI and I2C drivers take at once. */
    private static final int LONGEST_TRANSFER = 1024;

    private final Framing framing;
    private final PinCache pins;
    private final TimeSource time;
    private final int clockNanos;
    private final int gapNanos;
    private final byte[] waiting = new byte[LONGEST_TRANSFER];
    private int length;
    private boolean data;
    private long readyAt;
    private boolean leisurely;

    SerialBus(Framing framing, PinCache pins, int clockNanos, Timing timing, TimeSource time) {
        this.framing = framing;
        this.pins = pins;
        this.time = time;
        this.clockNanos = clockNanos;
        this.gapNanos = timing.nanos(Wait.TRANSFER);
    }

    @Override
    public void write(int chips, boolean rs, int value, int busyNanos) {
        if (rs != data || length == waiting.length) {
            send(0);
        }
        data = rs;
        waiting[length++] = (byte) value;
        if (busyNanos > 0) {
            send(busyNanos);
        }
    }

    @Override
    public void reset(int pulseNanos, int recoveryNanos) {
        settle(0);
        framing.rest();
        pins.pulseLow(Pin.RST, pulseNanos, time);
        readyAt = time.nanos() + Math.max(recoveryNanos, gapNanos);
    }

    @Override
    public void settle(int nanos) {
        send(0);
        BusDelay.until(time, Math.max(time.nanos(), readyAt) + nanos, leisurely);
    }

    @Override
    public int cost(int busyNanos, boolean switchesRegister) {
        long cost = (long) framing.byteClocks() * clockNanos;
        if (switchesRegister || busyNanos > 0) {
            cost += (long) framing.transferClocks() * clockNanos + Math.max(busyNanos, gapNanos);
        }
        return (int) Math.min(cost, Integer.MAX_VALUE);
    }

    @Override
    public void leisurely(boolean unhurried) {
        leisurely = unhurried;
    }

    /** Sends what is waiting. If that fails, it is dropped. */
    private void send(int busyNanos) {
        int sending = length;
        length = 0;
        if (sending > 0) {
            BusDelay.until(time, readyAt, leisurely);
            framing.send(data, waiting, sending);
            readyAt = time.nanos() + Math.max(busyNanos, gapNanos);
        }
    }
}
