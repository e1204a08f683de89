package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;

/** Turns the edges of SCL and SDA into the conditions and bytes of I2C. It checks no timing. */
public final class I2cDecoder {
    private static final int BITS_WITH_ACKNOWLEDGEMENT = 9;

    /** What an edge completed. */
    public enum Event {
        NOTHING,
        /** SDA fell while SCL was high. */
        START,
        /** SDA rose while SCL was high. */
        STOP,
        /** The first byte of a transfer. */
        ADDRESS,
        /** No device acknowledged the address. */
        UNANSWERED,
        /** A later byte of a transfer to a device. What a host reads is skipped. */
        WRITTEN
    }

    private boolean scl = true;
    private boolean sda = true;
    private long clockFellAt = -1;
    private boolean inTransfer;
    private boolean stopped;
    private long clocks;
    private int strayBits;
    private int bits;
    private int addressByte;

    /** Takes a line's level at a time. A level at time 0 is no edge. */
    public Event set(Pin pin, boolean high, long nanos) {
        if (pin == Pin.SDA && high != sda) {
            sda = high;
            // A slow analyser can see both lines fall at once. On an idle bus that can only be a start.
            boolean condition = scl || (stopped && !high && clockFellAt == nanos);
            return condition && nanos > 0 ? condition(high) : Event.NOTHING;
        }
        if (pin == Pin.SCL && high != scl) {
            scl = high;
            clockFellAt = high ? clockFellAt : nanos;
            return high && inTransfer ? clockRose() : Event.NOTHING;
        }
        return Event.NOTHING;
    }

    /** Returns the seven bits of the latest address. */
    public int address() {
        return addressByte >> 1;
    }

    /** Returns the byte that has just been written. */
    public int value() {
        return bits & 0xFF;
    }

    /** Returns how many bits of an unfinished byte came before the latest start or stop. */
    int strayBits() {
        return strayBits;
    }

    /** Tells whether a transfer has started, and has had no clock yet. */
    boolean justStarted() {
        return inTransfer && clocks == 0;
    }

    /** The rise of SCL just before a condition has already been counted as a bit. */
    private Event condition(boolean stop) {
        strayBits = (int) Math.max(0, clocks % BITS_WITH_ACKNOWLEDGEMENT - 1);
        clocks = 0;
        stopped = stop;
        inTransfer = !stop;
        return stop ? Event.STOP : Event.START;
    }

    private Event clockRose() {
        bits = bits << 1 | (sda ? 1 : 0);
        clocks++;
        if (clocks == Byte.SIZE) {
            addressByte = value();
            return Event.ADDRESS;
        }
        if (clocks == BITS_WITH_ACKNOWLEDGEMENT && sda) {
            return Event.UNANSWERED;
        }
        boolean writing = (addressByte & 1) == 0;
        return writing && clocks % BITS_WITH_ACKNOWLEDGEMENT == Byte.SIZE ? Event.WRITTEN : Event.NOTHING;
    }
}
