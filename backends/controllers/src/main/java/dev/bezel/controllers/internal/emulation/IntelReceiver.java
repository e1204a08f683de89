package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An 8080-style parallel interface: the chip is accessed while /CS and one of /WR and /RD are low. */
final class IntelReceiver implements Receiver {
    private final ChipSet socket;
    private final PinLevels lines;
    private final BusLimits limits;
    private final ParallelTimes times;

    /** The strobe of the access under way. */
    private @Nullable Pin strobe;

    private long beganAt;

    IntelReceiver(ChipSet socket, BusLimits limits) {
        this.socket = socket;
        this.lines = socket.lines;
        this.limits = limits;
        this.times = new ParallelTimes(socket, limits);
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
        socket.probe.requireTime(Rule.READ_DELAY, lines.now() - beganAt, limits.readDelay(), "the answer");
        return OptionalInt.of(socket.chips().get(0).answer(lines.isHigh(Pin.RS)));
    }

    private void strobesChanged() {
        boolean selected = !lines.isHigh(Pin.CS) && lines.now() > 0;
        boolean writing = selected && !lines.isHigh(Pin.WR);
        boolean reading = selected && !lines.isHigh(Pin.RD);
        if (writing && reading) {
            socket.probe.broke(Rule.BUS_CONTENTION, "WR and RD are low at once");
        }
        if (strobe != null && !(strobe == Pin.WR ? writing : reading)) {
            end(strobe);
            strobe = null;
        } else if (strobe == null && (writing || reading)) {
            strobe = writing ? Pin.WR : Pin.RD;
            beganAt = lines.now();
            times.accessBegan(reading);
        }
    }

    private void end(Pin ended) {
        socket.probe.requireTime(
                Rule.E_HIGH, lines.now() - beganAt, limits.high(), ended == Pin.WR ? "WR low" : "RD low");
        times.accessEnded(ended == Pin.WR);
        if (ended == Pin.WR) {
            socket.write(0, lines.isHigh(Pin.RS), lines.levels(Pin.DATA));
        } else {
            socket.endRead(0, lines.isHigh(Pin.RS));
        }
    }
}
