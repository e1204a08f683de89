package dev.bezel.controllers.hd44780;

/** The instruction sequences that differ between the chips of the HD44780's family. */
interface ControlSequences {
    /** Initializes a chip, whatever state it is in. The display ends clear, with the cursor moving to the right. */
    void initialize(Hd44780Instructions chip);

    /**
     * Restores the bus width, the nibble phase and the modes, whatever state the chip is in, and ends with Home. On a
     * healthy chip no dot changes.
     */
    void resynchronize(Hd44780Instructions chip);

    void show(Hd44780Instructions chip, boolean on);

    /** Tells whether the dots give light of their own, as on an OLED. */
    default boolean glows() {
        return false;
    }
}
