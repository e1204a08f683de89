package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the address and data lines are stable for long enough before an access (set-up) and after it (hold). Both
 * kinds of parallel bus have these rules.
 */
final class ParallelTimingCheck {
    private final PinLevels pins;
    private final ChipMonitor monitor;
    private final BusLimits limits;
    private long addressChangedAt = PinLevels.LONG_AGO;
    private long dataChangedAt = PinLevels.LONG_AGO;
    private long accessEndedAt = PinLevels.LONG_AGO;
    private long writeEndedAt = PinLevels.LONG_AGO;

    ParallelTimingCheck(ChipSet chips, BusLimits limits) {
        this.pins = chips.pins;
        this.monitor = chips.monitor;
        this.limits = limits;
    }

    void accessBegan(boolean answered) {
        monitor.requireTime(Rule.ADDRESS_SETUP, pins.now() - addressChangedAt, limits.addressSetup(), "address set-up");
        if (answered && Pin.DATA.subList(4, 8).stream().anyMatch(pins::isDriven)) {
            monitor.broke(Rule.BUS_CONTENTION, "the host drives the data lines during a read");
        }
    }

    void accessEnded(boolean write) {
        accessEndedAt = pins.now();
        if (write) {
            monitor.requireTime(Rule.DATA_SETUP, pins.now() - dataChangedAt, limits.dataSetup(), "data set-up");
            writeEndedAt = pins.now();
        }
    }

    boolean hasBeenAccessed() {
        return accessEndedAt != PinLevels.LONG_AGO;
    }

    /**
     * Checks a change of RS, R/W or a chip select. During an access, {@code access} describes the strobe for the
     * report, as in "E was high". Otherwise it is null.
     */
    void addressChanged(Pin pin, @Nullable String access) {
        if (pins.now() == 0) {
            return; // A level from power-on, not an edge.
        }
        if (access != null) {
            monitor.broke(Rule.ADDRESS_HOLD, pin + " changed while " + access);
        } else {
            monitor.requireTime(Rule.ADDRESS_HOLD, pins.now() - accessEndedAt, limits.addressHold(), "address hold");
        }
        addressChangedAt = pins.now();
    }

    void dataChanged() {
        if (dataChangedAt != pins.now()) { // Lines that change together are one breach.
            monitor.requireTime(Rule.DATA_HOLD, pins.now() - writeEndedAt, limits.dataHold(), "data hold");
        }
        dataChangedAt = pins.now();
    }
}
