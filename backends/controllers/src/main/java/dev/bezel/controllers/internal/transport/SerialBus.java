package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;

/**
 * SPI or I2C to one chip. Bytes are gathered into one transfer until commands change to data or back, if the framing
 * cannot mix them, or until the chip needs more time than the next byte takes to arrive.
 */
final class SerialBus implements Bus {
    /** Enough bytes for a whole 128x64 screen, and under what Linux's SPI and I2C drivers take at once. */
    private static final int LONGEST_TRANSFER = 1024;
    /** Repair can stop for a key only between transfers, so it keeps them about this short. */
    private static final int LEISURELY_TRANSFER_NANOS = 1_000_000;

    private final Framing framing;
    private final PinCache pins;
    private final TimeSource time;
    private final int clockNanos;
    private final long byteNanos;
    private final int gapNanos;
    private final byte[] waiting = new byte[LONGEST_TRANSFER];
    private final boolean[] data = new boolean[LONGEST_TRANSFER];
    private int length;
    /** How long the chip needs for the last of the waiting bytes. */
    private int lastBusyNanos;

    private long readyAt;
    private boolean leisurely;

    SerialBus(Framing framing, PinCache pins, int clockNanos, Timing timing, TimeSource time) {
        this.framing = framing;
        this.pins = pins;
        this.time = time;
        this.clockNanos = clockNanos;
        this.byteNanos = (long) framing.byteClocks() * clockNanos;
        this.gapNanos = timing.nanos(Wait.TRANSFER);
    }

    @Override
    public void write(int chips, boolean rs, int value, int busyNanos) {
        if (length > 0 && rs != data[0] && !framing.marksEachByte()) {
            send();
        }
        data[length] = rs;
        waiting[length++] = (byte) value;
        lastBusyNanos = busyNanos;
        boolean full = length == waiting.length || (leisurely && length * byteNanos >= LEISURELY_TRANSFER_NANOS);
        if (full || busyNanos > byteNanos) {
            send();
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
        send();
        BusDelay.until(time, Math.max(time.nanos(), readyAt) + nanos, leisurely);
    }

    @Override
    public int cost(int busyNanos, boolean switchesRegister) {
        long cost = byteNanos;
        if ((switchesRegister && !framing.marksEachByte()) || busyNanos > byteNanos) {
            cost += (long) framing.transferClocks() * clockNanos + Math.max(busyNanos, gapNanos);
        }
        return (int) Math.min(cost, Integer.MAX_VALUE);
    }

    @Override
    public void leisurely(boolean unhurried) {
        leisurely = unhurried;
    }

    /** Sends what is waiting. If that fails, it is dropped. */
    private void send() {
        int sending = length;
        length = 0;
        if (sending > 0) {
            BusDelay.until(time, readyAt, leisurely);
            framing.send(data, waiting, sending);
            readyAt = time.nanos() + Math.max(lastBusyNanos, gapNanos);
        }
    }
}
