package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An 8080-style parallel interface: the chip is accessed while /CS and one of /WR and /RD are low. */
final class IntelReceiver implements Receiver {
    private final ChipSet chips;
    private final PinLevels pins;
    private final BusLimits limits;
    private final ParallelTimingCheck times;

    /** The strobe of the access under way. */
    private @Nullable Pin strobe;

    private long beganAt;

    IntelReceiver(ChipSet chips, BusLimits limits) {
        this.chips = chips;
        this.pins = chips.pins;
        this.limits = limits;
        this.times = new ParallelTimingCheck(chips, limits);
    }

    @Override
    public void changed(Pin pin, boolean high) {
        switch (pin) {
            case WR, RD, CS -> strobesChanged();
            case RS -> times.addressChanged(pin, strobe == null ? null : strobe + " was low");
            case D0, D1, D2, D3, D4, D5, D6, D7 -> times.dataChanged();
            default -> {}
        }
    }

    @Override
    public OptionalInt answer() {
        if (strobe != Pin.RD) {
            return OptionalInt.empty();
        }
        chips.monitor.requireTime(Rule.READ_DELAY, pins.now() - beganAt, limits.readDelay(), "the answer");
        return OptionalInt.of(chips.all().get(0).answer(pins.isHigh(Pin.RS)));
    }

    private void strobesChanged() {
        boolean selected = !pins.isHigh(Pin.CS) && pins.now() > 0;
        boolean writing = selected && !pins.isHigh(Pin.WR);
        boolean reading = selected && !pins.isHigh(Pin.RD);
        if (writing && reading) {
            chips.monitor.broke(Rule.BUS_CONTENTION, "WR and RD are low at once");
        }
        if (strobe != null && !(strobe == Pin.WR ? writing : reading)) {
            end(strobe);
            strobe = null;
        } else if (strobe == null && (writing || reading)) {
            strobe = writing ? Pin.WR : Pin.RD;
            beganAt = pins.now();
            times.accessBegan(reading);
        }
    }

    private void end(Pin ended) {
        chips.monitor.requireTime(
                Rule.E_HIGH, pins.now() - beganAt, limits.high(), ended == Pin.WR ? "WR low" : "RD low");
        times.accessEnded(ended == Pin.WR);
        if (ended == Pin.WR) {
            chips.write(0, pins.isHigh(Pin.RS), pins.levels(Pin.DATA));
        } else {
            chips.endRead(0, pins.isHigh(Pin.RS));
        }
    }
}
