package dev.bezel.input;

/** A key of the front panel, whether it came from a button, a keyboard or a script. */
public enum Key {
    /** To the item above, or to a greater value. */
    UP,
    /** To the item below, or to a smaller value. */
    DOWN,
    /** Opens, runs or confirms. */
    SELECT,
    /** Cancels or leaves. */
    BACK
}
