package dev.bezel.controllers.internal.emulation;

/** A data sheet's least times for a parallel bus, in nanoseconds. They are named as the {@code Rule}s are. */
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
