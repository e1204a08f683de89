package dev.bezel.controllers.emulator;

/** Something that a data sheet demands of the host. */
public enum Rule {
    /** E must not rise again too soon after its last rise. */
    E_CYCLE,
    /** E must stay high long enough, or on an 8080 bus /WR or /RD low. */
    E_HIGH,
    /** E must stay low long enough. */
    E_LOW,
    /** RS, R/W and the chip selects must settle before E rises; on SPI, D/C and the select before the clock. */
    ADDRESS_SETUP,
    /** RS, R/W and the chip selects must hold while E is high, and for a moment after. */
    ADDRESS_HOLD,
    /** The data lines must settle before E falls. */
    DATA_SETUP,
    /** The data lines must hold for a moment after E falls. */
    DATA_HOLD,
    /** The host must wait after E rises before it reads the chip's answer. */
    READ_DELAY,
    /** A serial clock must not be too fast, nor I2C's start and stop too short. */
    CLOCK,
    /** A serial transfer must consist of whole bytes, with the fixed bits that the protocol has. */
    FRAMING,
    /** Only one side may drive the data lines, and only one chip may answer. */
    BUS_CONTENTION,
    /** The chip takes nothing until its supply has settled. */
    POWER_ON,
    /** Reset must be long enough, and the chip takes nothing meanwhile. */
    RESET,
    /** The chip takes nothing while it carries out the last instruction. */
    BUSY,
    /** The two halves of a byte on a 4-bit bus must have the same RS and R/W. */
    NIBBLE_PAIR,
    /** Only the instructions in the data sheet may be sent. */
    UNKNOWN_INSTRUCTION,
    /** RAM must be reached at an address that the data sheet defines. */
    UNDEFINED_ADDRESS,
    /** Data may be read only after the steps that load it. */
    INVALID_READ,
    /** A register must hold a value that the chip allows. */
    REGISTER_VALUE,
    /** The duty or multiplex register must match the number of rows on the glass. */
    DUTY
}
