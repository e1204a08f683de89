package dev.bezel.controllers.internal.emulation;

/**
 * A data sheet's minimum times for SPI, in nanoseconds. Set-up and hold times are measured from a rising edge of the
 * clock. On I2C only the reset pulse applies.
 */
public record SerialLimits(
        int cycle, int clockPhase, SetupAndHold data, SetupAndHold dc, SetupAndHold select, int resetPulse) {
    /** How long a line must hold still before and after the clock rises. */
    public record SetupAndHold(int setup, int hold) {}
}
