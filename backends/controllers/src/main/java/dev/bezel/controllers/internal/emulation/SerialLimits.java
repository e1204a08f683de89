package dev.bezel.controllers.internal.emulation;

/**
 * A data sheet's least times for SPI, in nanoseconds. Set-up and hold count from a rise of the clock. On I2C only the
 * reset pulse applies.
 */
public record SerialLimits(
        int cycle, int clockPhase, SetupAndHold data, SetupAndHold dc, SetupAndHold select, int resetPulse) {
    /** How long a line must hold still before and after the clock rises. */
    public record SetupAndHold(int setup, int hold) {}
}
