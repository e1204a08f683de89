package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.OptionalInt;

/** A 6800-style parallel interface: the selected chips are accessed while their E is high. */
final class MotorolaReceiver implements Receiver {
    private final ChipSet socket;
    private final PinLevels lines;
    private final ChipMonitor probe;
    private final ChipSelects selects;
    private final BusLimits limits;
    private final ParallelTimes times;

    MotorolaReceiver(ChipSet socket, ChipSelects selects, BusLimits limits) {
        this.socket = socket;
        this.lines = socket.lines;
        this.probe = socket.probe;
        this.selects = selects;
        this.limits = limits;
        this.times = new ParallelTimes(socket, limits);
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
                times.addressChanged(pin, lines.isHigh(Pin.E) || lines.isHigh(Pin.E2) ? "E was high" : null);
            case D0, D1, D2, D3, D4, D5, D6, D7 -> times.dataChanged();
            default -> {}
        }
    }

    @Override
    public OptionalInt answer() {
        Pin strobe = lines.isHigh(Pin.E) ? Pin.E : Pin.E2;
        int answering = lines.isHigh(strobe) && lines.isHigh(Pin.RW) ? selected(strobe) : 0;
        if (answering == 0) {
            return OptionalInt.empty();
        }
        probe.requireTime(Rule.READ_DELAY, lines.sinceRise(strobe), limits.readDelay(), "the answer");
        return OptionalInt.of(
                socket.chips().get(Integer.numberOfTrailingZeros(answering)).answer(lines.isHigh(Pin.RS)));
    }

    private void strobeRose(Pin strobe) {
        probe.requireTime(Rule.E_CYCLE, lines.sinceRise(strobe), limits.cycle(), "a cycle of E");
        probe.requireTime(Rule.E_LOW, lines.sinceFall(strobe), limits.low(), "E low");
        boolean answered = lines.isHigh(Pin.RW) && selected(strobe) != 0;
        if (answered && (Integer.bitCount(selected(strobe)) > 1 || (lines.isHigh(Pin.E) && lines.isHigh(Pin.E2)))) {
            probe.broke(Rule.BUS_CONTENTION, "two chips are read at once");
        }
        times.accessBegan(answered);
    }

    private void strobeFell(Pin strobe) {
        boolean writing = !lines.isHigh(Pin.RW);
        // A PCF8574 holds E and R/W high from power-on. The end of that reads nothing that anyone could have written.
        if (!writing && !times.hasBeenAccessed()) {
            times.accessEnded(false);
            return;
        }
        probe.requireTime(Rule.E_HIGH, lines.sinceRise(strobe), limits.high(), "E high");
        times.accessEnded(writing);
        for (int waiting = selected(strobe); waiting != 0; waiting &= waiting - 1) {
            int chip = Integer.numberOfTrailingZeros(waiting);
            if (writing) {
                socket.write(chip, lines.isHigh(Pin.RS), lines.levels(Pin.DATA));
            } else {
                socket.endRead(chip, lines.isHigh(Pin.RS));
            }
        }
    }

    private int selected(Pin strobe) {
        return selects.chipsAt(strobe, lines.levels(selects.lines()));
    }
}
