package dev.bezel.canvas;

/** What drawing does to the dots that it touches. */
public enum Ink {
    /** Turns it on. */
    SET,
    /** Turns it off. */
    CLEAR,
    /** Turns it on if it is off, and off if it is on. */
    INVERT;

    long apply(long dots, long touched) {
        return switch (this) {
            case SET -> dots | touched;
            case CLEAR -> dots & ~touched;
            case INVERT -> dots ^ touched;
        };
    }
}
