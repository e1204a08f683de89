package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.List;

/**
 * A controller's own I2C interface, with the timing of fast mode (400 kHz). It takes writes to any of the chip's
 * addresses, because a jumper on the module chooses among them, and ignores traffic for other devices.
 */
final class I2cReceiver implements Receiver {
    private static final int CYCLE_NANOS = 2_500;
    private static final int CONDITION_NANOS = 600;
    private static final int IDLE_NANOS = 1_300;
    private static final int DATA_SETUP_NANOS = 100;

    /** The lowest bit of the address byte. */
    private static final int READ = 1;

    private enum Next {
        NOTHING,
        ADDRESS,
        CONTROL_BYTE,
        ONE_BYTE,
        ALL_BYTES
    }

    private final ChipSet chips;
    private final PinLevels pins;
    private final ChipMonitor monitor;
    private final List<Integer> addresses;
    private Next next = Next.NOTHING;
    private long stoppedAt = PinLevels.LONG_AGO;
    private boolean data;
    private int bits;
    private int count;

    I2cReceiver(ChipSet chips, List<Integer> addresses) {
        this.addresses = addresses;
        this.chips = chips;
        this.pins = chips.pins;
        this.monitor = chips.monitor;
    }

    @Override
    public void changed(Pin pin, boolean high) {
        if (pin == Pin.SDA && pins.isHigh(Pin.SCL) && pins.now() > 0) {
            condition(high);
        } else if (pin == Pin.SCL && next != Next.NOTHING && high) {
            clockRose();
        } else if (pin == Pin.SCL && next == Next.ADDRESS && count == 0) {
            monitor.requireTime(Rule.CLOCK, pins.sinceFall(Pin.SDA), CONDITION_NANOS, "the hold of a start");
        }
    }

    /**
     * Handles a start condition (SDA falls while SCL is high) or a stop condition (SDA rises). The rise of SCL just
     * before it has already been counted as a bit.
     */
    private void condition(boolean stop) {
        monitor.requireTime(Rule.CLOCK, pins.sinceRise(Pin.SCL), CONDITION_NANOS, "the set-up of a start or stop");
        if (next != Next.NOTHING && count > 1) {
            monitor.broke(Rule.FRAMING, "a transfer ended after " + (count - 1) + " bits of a byte");
        }
        if (stop) {
            stoppedAt = pins.now();
        } else {
            monitor.requireTime(Rule.CLOCK, pins.now() - stoppedAt, IDLE_NANOS, "the pause between transfers");
        }
        next = stop ? Next.NOTHING : Next.ADDRESS;
        count = 0;
    }

    private void clockRose() {
        monitor.requireTime(Rule.CLOCK, pins.sinceRise(Pin.SCL), CYCLE_NANOS, "a cycle of SCL");
        monitor.requireTime(Rule.DATA_SETUP, pins.sinceChange(Pin.SDA), DATA_SETUP_NANOS, "data set-up");
        bits = bits << 1 | (pins.isHigh(Pin.SDA) ? 1 : 0);
        count = (count + 1) % 9; // The ninth is the acknowledgement.
        if (count == Byte.SIZE) {
            take(bits & 0xFF);
        }
    }

    private void take(int value) {
        switch (next) {
            case ADDRESS ->
                next = (value & READ) == 0 && addresses.contains(value >> 1) ? Next.CONTROL_BYTE : Next.NOTHING;
            case CONTROL_BYTE -> {
                if ((value & 0x3F) != 0) {
                    monitor.broke(
                            Rule.FRAMING,
                            "the low six bits of the control byte " + ChipMonitor.hex(value) + " must be 0");
                }
                data = (value & 0x40) != 0;
                next = (value & 0x80) != 0 ? Next.ONE_BYTE : Next.ALL_BYTES;
            }
            default -> {
                chips.write(0, data, value);
                next = next == Next.ONE_BYTE ? Next.CONTROL_BYTE : next;
            }
        }
    }
}
