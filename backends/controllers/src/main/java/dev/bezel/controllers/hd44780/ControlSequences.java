package dev.bezel.controllers.hd44780;

/** What the chips that share the HD44780's instructions do differently. */
interface ControlSequences {
    /** Takes a chip from any state to a clear display that writes to the right. */
    void initialize(Hd44780Instructions chip);

    /** Regains the bus and the modes from any state, and ends with Home. On a healthy chip no dot changes. */
    void resynchronize(Hd44780Instructions chip);

    void show(Hd44780Instructions chip, boolean on);

    /** Tells whether the dots give light of their own, as on an OLED. */
    default boolean glows() {
        return false;
    }
}
