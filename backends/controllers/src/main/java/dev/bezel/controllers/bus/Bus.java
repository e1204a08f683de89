package dev.bezel.controllers.bus;

import dev.bezel.display.Backlight;

/**
 * Carries bytes to a module's chips and keeps to their timing. One thread uses it at a time.
 *
 * <p>{@code chips} is a set of chips, with bit 0 for the first, as in {@link ChipSelects}. {@code busyNanos} is how
 * long the chip needs to carry out the access. The bus may return at once, and delay its next transfer instead.
 */
public interface Bus {
    /** Returns 8, or 4 if a byte takes two strobes. */
    default int dataLines() {
        return Byte.SIZE;
    }

    /** Writes a byte with the register select line at {@code rs}. On a serial bus that is true for data. */
    void write(int chips, boolean rs, int value, int busyNanos);

    /**
     * Pulses E once with RS low. On a 4-bit bus that sends only the high four bits of {@code value}, which start-up
     * needs while the chip's bus width is unknown.
     */
    default void strobeOnce(int chips, int value, int busyNanos) {
        write(chips, false, value, busyNanos);
    }

    /** Holds reset low for a time, and then leaves the chips their time to recover. */
    void reset(int pulseNanos, int recoveryNanos);

    /** Completes what was written, waits until the chips are done with it, and then {@code nanos} more. */
    void settle(int nanos);

    /**
     * Returns the nanoseconds that a write takes, for planners to choose by.
     *
     * @param switchesRegister whether RS differs from the write before
     */
    int cost(int busyNanos, boolean switchesRegister);

    /** Sets a backlight that is switched through this bus, as an expander's is. */
    default void light(Backlight backlight) {}

    /** Sets up again any hardware between the host and the module, such as an expander, in case it was reset. */
    default void refresh() {}

    /**
     * Says whether bus time matters little. The bus then sleeps through its longer waits, and keeps transfers short.
     */
    default void leisurely(boolean unhurried) {}

    /** Tells whether {@link #read} works. */
    default boolean canRead() {
        return false;
    }

    /** Reads a byte from one chip, given by its number. */
    default int read(int chip, boolean rs, int busyNanos) {
        throw new BusException("This bus only writes. To read, wire R/W or RD and use ReadablePins");
    }
}
