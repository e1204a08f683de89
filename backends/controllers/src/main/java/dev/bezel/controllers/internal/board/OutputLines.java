package dev.bezel.controllers.internal.board;

/** GPIOs that were claimed together. Bit {@code i} of a mask, and of its levels, is the line at index {@code i}. */
public interface OutputLines {
    /** Tells whether setting several lines takes no longer than setting one. */
    boolean setsAtOnce();

    /** Drives lines, also those that were released. */
    void set(int lines, int levels);

    /** Makes lines inputs until they are next set. */
    void release(int lines);

    /** Returns the levels of released lines. */
    int get(int lines);
}
