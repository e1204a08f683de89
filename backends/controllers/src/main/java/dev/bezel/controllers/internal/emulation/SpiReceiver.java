package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;

/** A write-only serial interface, which takes a bit each time the clock rises while the chip is selected. */
final class SpiReceiver implements Receiver {
    private static final int SYNC = 0b11111;
    private static final int AWAITING_SYNC = -2;
    private static final int AWAITING_HEADER = -1;

    private final ChipSet chips;
    private final PinLevels pins;
    private final ChipMonitor monitor;
    private final SerialLimits limits;

    /** Whether bytes come in the ST7920's frames, with the select active high. */
    private final boolean framed;

    private long clockedAt = PinLevels.LONG_AGO;
    private int bits;
    private int count;

    /**
     * The three header bits (R/W, RS and a zero) that followed the last sync bits. Until they have arrived, this is one
     * of the two {@code AWAITING} values.
     */
    private int header = AWAITING_SYNC;

    SpiReceiver(ChipSet chips, SerialLimits limits, boolean framed) {
        this.chips = chips;
        this.pins = chips.pins;
        this.monitor = chips.monitor;
        this.limits = limits;
        this.framed = framed;
    }

    @Override
    public void changed(Pin pin, boolean high) {
        switch (pin) {
            case SCK -> clockChanged(high);
            case MOSI -> hold(Rule.DATA_HOLD, limits.data(), "data hold");
            case DC -> hold(Rule.ADDRESS_HOLD, limits.dc(), "D/C hold");
            case CS -> {
                hold(Rule.ADDRESS_HOLD, limits.select(), "select hold");
                if (count > 0 && !framed) {
                    monitor.broke(Rule.FRAMING, "the select ended after " + count + " bits of a byte");
                }
                restart();
            }
            case RST -> restart();
            default -> {}
        }
    }

    private void clockChanged(boolean rose) {
        if (pins.isHigh(Pin.CS) != framed || pins.now() == 0) {
            return;
        }
        monitor.requireTime(Rule.CLOCK, pins.sinceChange(Pin.SCK), limits.clockPhase(), rose ? "SCK low" : "SCK high");
        if (!rose) {
            return;
        }
        monitor.requireTime(Rule.CLOCK, pins.now() - clockedAt, limits.cycle(), "a cycle of SCK");
        monitor.requireTime(
                Rule.DATA_SETUP, pins.sinceChange(Pin.MOSI), limits.data().setup(), "data set-up");
        monitor.requireTime(
                Rule.ADDRESS_SETUP, pins.sinceChange(Pin.CS), limits.select().setup(), "select set-up");
        clockedAt = pins.now();
        bits = bits << 1 | (pins.isHigh(Pin.MOSI) ? 1 : 0);
        count++;
        if (framed) {
            takeFramedBit();
        } else if (count == Byte.SIZE) { // D/C is read with the last bit.
            monitor.requireTime(
                    Rule.ADDRESS_SETUP, pins.sinceChange(Pin.DC), limits.dc().setup(), "D/C set-up");
            count = 0;
            chips.write(0, pins.isHigh(Pin.DC), bits & 0xFF);
        }
    }

    /**
     * Takes one bit of the ST7920's serial format. Five ones in a row start a frame wherever they come. Data cannot
     * contain them, because each nibble is followed by four zeros.
     *
     * <p>Several bytes may follow one header. The data sheet does not describe that, but common drivers rely on it.
     */
    private void takeFramedBit() {
        if (header != AWAITING_HEADER && (bits & SYNC) == SYNC) {
            header = AWAITING_HEADER;
            count = 0;
        } else if (header == AWAITING_HEADER && count == 3) {
            header = bits & 0b111;
            bits = 0;
            count = 0;
        } else if (header >= 0 && count == 2 * Byte.SIZE) {
            count = 0;
            if ((header & 0b101) != 0 || (bits & 0x0F0F) != 0) {
                monitor.broke(Rule.FRAMING, "R/W and the padding of a serial byte must be 0");
            }
            chips.write(0, (header & 0b010) != 0, (bits >> 8 & 0xF0) | (bits >> 4 & 0x0F));
        }
    }

    private void hold(Rule rule, SerialLimits.SetupAndHold times, String what) {
        monitor.requireTime(rule, pins.now() - clockedAt, times.hold(), what);
    }

    private void restart() {
        bits = 0;
        count = 0;
        header = AWAITING_SYNC;
    }
}
