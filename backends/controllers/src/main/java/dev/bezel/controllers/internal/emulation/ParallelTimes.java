package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import org.jspecify.annotations.Nullable;

/** The set-up and hold times around an access, which both kinds of parallel bus have. */
final class ParallelTimes {
    private final PinLevels lines;
    private final ChipMonitor probe;
    private final BusLimits limits;
    private long addressChangedAt = PinLevels.LONG_AGO;
    private long dataChangedAt = PinLevels.LONG_AGO;
    private long accessEndedAt = PinLevels.LONG_AGO;
    private long writeEndedAt = PinLevels.LONG_AGO;

    ParallelTimes(ChipSet socket, BusLimits limits) {
        this.lines = socket.lines;
        this.probe = socket.probe;
        this.limits = limits;
    }

    void accessBegan(boolean answered) {
        probe.requireTime(Rule.ADDRESS_SETUP, lines.now() - addressChangedAt, limits.addressSetup(), "address set-up");
        if (answered && Pin.DATA.subList(4, 8).stream().anyMatch(lines::isDriven)) {
            probe.broke(Rule.BUS_CONTENTION, "the host drives the data lines during a read");
        }
    }

    void accessEnded(boolean write) {
        accessEndedAt = lines.now();
        if (write) {
            probe.requireTime(Rule.DATA_SETUP, lines.now() - dataChangedAt, limits.dataSetup(), "data set-up");
            writeEndedAt = lines.now();
        }
    }

    boolean hasBeenAccessed() {
        return accessEndedAt != PinLevels.LONG_AGO;
    }

    /** {@code access} names the strobe's active level, as in "E was high", if an access is under way. */
    void addressChanged(Pin pin, @Nullable String access) {
        if (lines.now() == 0) {
            return; // A level from power-on, not an edge.
        }
        if (access != null) {
            probe.broke(Rule.ADDRESS_HOLD, pin + " changed while " + access);
        } else {
            probe.requireTime(Rule.ADDRESS_HOLD, lines.now() - accessEndedAt, limits.addressHold(), "address hold");
        }
        addressChangedAt = lines.now();
    }

    void dataChanged() {
        if (dataChangedAt != lines.now()) { // Lines that change together are one breach.
            probe.requireTime(Rule.DATA_HOLD, lines.now() - writeEndedAt, limits.dataHold(), "data hold");
        }
        dataChangedAt = lines.now();
    }
}
