package dev.bezel.canvas;

/** What drawing does to each dot of a shape. */
public enum Ink {
    /** Turns the dot on. */
    SET,
    /** Turns the dot off. */
    CLEAR,
    /** Turns the dot on if it is off, and off if it is on. */
    INVERT;

    long apply(long dots, long touched) {
        return switch (this) {
            case SET -> dots | touched;
            case CLEAR -> dots & ~touched;
            case INVERT -> dots ^ touched;
        };
    }
}
