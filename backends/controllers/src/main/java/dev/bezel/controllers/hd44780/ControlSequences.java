package dev.bezel.controllers.hd44780;

import java.util.function.BooleanSupplier;

/** The instruction sequences that differ between the chips of the HD44780's family. */
interface ControlSequences {
    /** Initializes a chip, whatever state it is in. The display ends clear, with the cursor moving to the right. */
    void initialize(Hd44780Instructions chip);

    /**
     * Restores the bus width, the nibble phase and the lines, whatever state the chip is in. On a healthy chip no dot
     * changes. Once {@code urgent} holds, it may hurry so that it suits only a healthy chip.
     */
    void regainStep(Hd44780Instructions chip, BooleanSupplier urgent);

    void show(Hd44780Instructions chip, boolean on);

    /** Tells whether the dots give light of their own, as on an OLED. */
    default boolean glows() {
        return false;
    }
}
