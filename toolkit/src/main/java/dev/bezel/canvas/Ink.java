package dev.bezel.canvas;

/** What drawing does to the dots that it touches. */
public enum Ink {
    SET,
    CLEAR,
    INVERT;

    long apply(long dots, long touched) {
        return switch (this) {
            case SET -> dots | touched;
            case CLEAR -> dots & ~touched;
            case INVERT -> dots ^ touched;
        };
    }
}
