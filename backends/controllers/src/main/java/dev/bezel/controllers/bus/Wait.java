package dev.bezel.controllers.bus;

/** A delay that a driver allows a chip. Each is a minimum, so a slower host does no harm. */
public enum Wait {
    /** Before the first write, for the supply to settle. */
    POWER_ON,
    /** How long reset is held low. */
    RESET_PULSE,
    /** From the end of a reset to the first write. */
    RESET_RECOVERY,
    /**
     * After the first function set of an HD44780's start-up. This wait is long because, if the chip had received half a
     * byte, that write may complete a slow instruction.
     */
    FIRST_SYNC,
    /** After the second function set of an HD44780's start-up. */
    SECOND_SYNC,
    /** After an instruction; on the LC7981, after a write to the instruction register. */
    INSTRUCTION,
    /** After data; on the LC7981, after a write to any data register. */
    DATA,
    /** After an HD44780's Clear or Home, or an ST7920's Clear. */
    CLEAR,
    /** After an LC7981's bit set or bit clear. */
    BIT,
    /** From one rise of E to the next. On an 8080 bus, the low pulse on /WR or /RD counts as E's high pulse. */
    E_CYCLE,
    /** From the rise of E to its fall. */
    E_HIGH,
    /** From the fall of E to its next rise. */
    E_LOW,
    /** From a change of RS, R/W or a chip select to the rise of E. */
    ADDRESS_SETUP,
    /** From the fall of E to a change of RS, R/W or a chip select. */
    ADDRESS_HOLD,
    /** From a change of a data line to the fall of E. */
    DATA_SETUP,
    /** From the fall of E to a change of a data line. */
    DATA_HOLD,
    /** From the rise of E until the chip's answer can be read. */
    READ_DELAY,
    /** From one rise of SPI's clock to the next. */
    SCK_CYCLE,
    /** From one rise of I2C's clock to the next. A host's own I2C bus has its own speed; this should match it. */
    SCL_CYCLE,
    /**
     * From the end of one serial transfer to the start of the next. Each change between commands and data starts a new
     * transfer, so planners count this as part of its cost.
     */
    TRANSFER
}
