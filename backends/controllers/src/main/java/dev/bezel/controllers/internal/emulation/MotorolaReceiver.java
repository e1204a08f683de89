package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.OptionalInt;

/** A 6800-style parallel interface: the selected chips are accessed while their E is high. */
final class MotorolaReceiver implements Receiver {
    private final ChipSet chips;
    private final PinLevels pins;
    private final ChipMonitor monitor;
    private final ChipSelects selects;
    private final BusLimits limits;
    private final ParallelTimingCheck times;

    MotorolaReceiver(ChipSet chips, ChipSelects selects, BusLimits limits) {
        this.chips = chips;
        this.pins = chips.pins;
        this.monitor = chips.monitor;
        this.selects = selects;
        this.limits = limits;
        this.times = new ParallelTimingCheck(chips, limits);
    }

    @Override
    public void changed(Pin pin, boolean high) {
        switch (pin) {
            case E, E2 -> {
                if (high) {
                    strobeRose(pin);
                } else {
                    strobeFell(pin);
                }
            }
            case RS, RW, CS, CS1, CS2, CS3 ->
                times.addressChanged(pin, pins.isHigh(Pin.E) || pins.isHigh(Pin.E2) ? "E was high" : null);
            case D0, D1, D2, D3, D4, D5, D6, D7 -> times.dataChanged();
            default -> {}
        }
    }

    @Override
    public OptionalInt answer() {
        Pin strobe = pins.isHigh(Pin.E) ? Pin.E : Pin.E2;
        int answering = pins.isHigh(strobe) && pins.isHigh(Pin.RW) ? selected(strobe) : 0;
        if (answering == 0) {
            return OptionalInt.empty();
        }
        monitor.requireTime(Rule.READ_DELAY, pins.sinceRise(strobe), limits.readDelay(), "the answer");
        return OptionalInt.of(
                chips.all().get(Integer.numberOfTrailingZeros(answering)).answer(pins.isHigh(Pin.RS)));
    }

    private void strobeRose(Pin strobe) {
        monitor.requireTime(Rule.E_CYCLE, pins.sinceRise(strobe), limits.cycle(), "a cycle of E");
        monitor.requireTime(Rule.E_LOW, pins.sinceFall(strobe), limits.low(), "E low");
        boolean answered = pins.isHigh(Pin.RW) && selected(strobe) != 0;
        if (answered && (Integer.bitCount(selected(strobe)) > 1 || (pins.isHigh(Pin.E) && pins.isHigh(Pin.E2)))) {
            monitor.broke(Rule.BUS_CONTENTION, "two chips are read at once");
        }
        times.accessBegan(answered);
    }

    private void strobeFell(Pin strobe) {
        boolean writing = !pins.isHigh(Pin.RW);
        // A PCF8574 holds E and R/W high from power-on, so the first fall of E looks like the end of a read. Nothing
        // has been written yet, so it is ignored.
        if (!writing && !times.hasBeenAccessed()) {
            times.accessEnded(false);
            return;
        }
        monitor.requireTime(Rule.E_HIGH, pins.sinceRise(strobe), limits.high(), "E high");
        times.accessEnded(writing);
        for (int waiting = selected(strobe); waiting != 0; waiting &= waiting - 1) {
            int chip = Integer.numberOfTrailingZeros(waiting);
            if (writing) {
                chips.write(chip, pins.isHigh(Pin.RS), pins.levels(Pin.DATA));
            } else {
                chips.endRead(chip, pins.isHigh(Pin.RS));
            }
        }
    }

    private int selected(Pin strobe) {
        return selects.chipsAt(strobe, pins.levels(selects.lines()));
    }
}
