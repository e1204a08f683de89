package dev.bezel.controllers.internal.emulation;

/**
 * A data sheet's minimum times for a parallel bus, in nanoseconds. Each is named after the {@code Rule} that checks it.
 */
public record BusLimits(
        int cycle,
        int high,
        int low,
        int addressSetup,
        int addressHold,
        int dataSetup,
        int dataHold,
        int readDelay,
        int resetPulse) {}
