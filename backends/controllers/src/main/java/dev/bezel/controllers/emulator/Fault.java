package dev.bezel.controllers.emulator;

/** What a relay's spark or a sagging supply can do to a module. */
public enum Fault {
    /** The chips take one random byte that the host never sent. */
    STRAY_STROBE,
    /** Every byte of RAM becomes random. */
    SCRAMBLED_RAM,
    /** Modes, addresses and the 4-bit bus's phase become random. */
    SCRAMBLED_REGISTERS,
    /** The chips start again as at power-on. */
    BROWN_OUT
}
