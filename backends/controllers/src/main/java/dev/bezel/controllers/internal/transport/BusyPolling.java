package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusException;
import java.util.function.IntPredicate;

/** A bus that reads a chip's busy flag to learn when it is done, instead of always waiting for the worst case. */
public final class BusyPolling implements Bus {
    private static final int BUSY = 0x80;
    private static final int NANOS_BETWEEN_POLLS = 2_000;
    /** Eight times the slowest instruction of any of the chips. */
    private static final int TIME_OUT_MILLIS = 50;

    private final Bus bus;
    private final boolean statusRs;
    private final IntPredicate meansBusy;
    /** The set of chips that may still be busy. */
    private int unconfirmed;

    private BusyPolling(Bus bus, boolean statusRs, IntPredicate meansBusy) {
        this.meansBusy = meansBusy;
        this.bus = bus;
        this.statusRs = statusRs;
    }

    /**
     * Returns {@code bus} with polling added if it can read, and unchanged otherwise. {@code statusRs} is the level of
     * RS at which the chip gives its status.
     */
    public static Bus ifPossible(Bus bus, boolean statusRs) {
        return ifPossible(bus, statusRs, status -> (status & BUSY) != 0);
    }

    /** The same for a chip whose busy flag is not bit 7. */
    public static Bus ifPossible(Bus bus, boolean statusRs, IntPredicate meansBusy) {
        return bus.canRead() ? new BusyPolling(bus, statusRs, meansBusy) : bus;
    }

    @Override
    public int dataLines() {
        return bus.dataLines();
    }

    @Override
    public void write(int chips, boolean rs, int value, int busyNanos) {
        await(chips);
        bus.write(chips, rs, value, 0);
        unconfirmed |= busyNanos > 0 ? chips : 0;
    }

    /** Waits for the full time, because the busy flag cannot be read until the bus width has been set. */
    @Override
    public void strobeOnce(int chips, int value, int busyNanos) {
        bus.strobeOnce(chips, value, busyNanos);
    }

    @Override
    public boolean canRead() {
        return true;
    }

    @Override
    public int read(int chip, boolean rs, int busyNanos) {
        if (rs != statusRs) {
            await(1 << chip);
            unconfirmed |= 1 << chip;
        }
        return bus.read(chip, rs, 0);
    }

    @Override
    public void reset(int pulseNanos, int recoveryNanos) {
        unconfirmed = 0;
        bus.reset(pulseNanos, recoveryNanos);
    }

    @Override
    public void settle(int nanos) {
        await(unconfirmed);
        bus.settle(nanos);
    }

    @Override
    public int cost(int busyNanos, boolean switchesRegister) {
        return bus.cost(busyNanos, switchesRegister);
    }

    /** Polls one chip at a time, because two that answered together would both drive the data lines. */
    private void await(int chips) {
        int waiting = chips & unconfirmed;
        int others = unconfirmed & ~chips;
        unconfirmed = 0; // After a failure the driver starts afresh, with nothing to wait for.
        for (; waiting != 0; waiting &= waiting - 1) {
            awaitChip(Integer.numberOfTrailingZeros(waiting));
        }
        unconfirmed = others;
    }

    private void awaitChip(int chip) {
        for (long waited = 0; meansBusy.test(bus.read(chip, statusRs, 0)); waited += NANOS_BETWEEN_POLLS) {
            if (waited >= TIME_OUT_MILLIS * 1_000_000L) {
                throw new BusException("The display was still busy after " + TIME_OUT_MILLIS
                        + " ms. Check its power and the wires that reading uses");
            }
            bus.settle(NANOS_BETWEEN_POLLS);
        }
    }
}
