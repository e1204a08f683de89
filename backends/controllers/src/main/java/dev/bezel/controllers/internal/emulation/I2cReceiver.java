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
    private final I2cDecoder decoder = new I2cDecoder();
    private Next next = Next.NOTHING;
    private long stoppedAt = PinLevels.LONG_AGO;
    private boolean data;

    I2cReceiver(ChipSet chips, List<Integer> addresses) {
        this.addresses = addresses;
        this.chips = chips;
        this.pins = chips.pins;
        this.monitor = chips.monitor;
    }

    @Override
    public void changed(Pin pin, boolean high) {
        if (pin == Pin.SCL && high && next != Next.NOTHING) {
            monitor.requireTime(Rule.CLOCK, pins.sinceRise(Pin.SCL), CYCLE_NANOS, "a cycle of SCL");
            monitor.requireTime(Rule.DATA_SETUP, pins.sinceChange(Pin.SDA), DATA_SETUP_NANOS, "data set-up");
        } else if (pin == Pin.SCL && decoder.justStarted()) {
            monitor.requireTime(Rule.CLOCK, pins.sinceFall(Pin.SDA), CONDITION_NANOS, "the hold of a start");
        }
        switch (decoder.set(pin, high, pins.now())) {
            case START -> condition(false);
            case STOP -> condition(true);
            case ADDRESS -> next = addresses.contains(decoder.address()) ? Next.CONTROL_BYTE : Next.NOTHING;
            case WRITTEN -> take(decoder.value());
            default -> {}
        }
    }

    private void condition(boolean stop) {
        monitor.requireTime(Rule.CLOCK, pins.sinceRise(Pin.SCL), CONDITION_NANOS, "the set-up of a start or stop");
        if (next != Next.NOTHING && decoder.strayBits() > 0) {
            monitor.broke(Rule.FRAMING, "a transfer ended after " + decoder.strayBits() + " bits of a byte");
        }
        if (stop) {
            stoppedAt = pins.now();
        } else {
            monitor.requireTime(Rule.CLOCK, pins.now() - stoppedAt, IDLE_NANOS, "the pause between transfers");
        }
        next = stop ? Next.NOTHING : Next.ADDRESS;
    }

    private void take(int value) {
        switch (next) {
            case NOTHING, ADDRESS -> {}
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
