package dev.bezel.pi4j.board;

/** One GPIO that has been claimed from Pi4J. */
interface Line {
    /** Drives the line, also if it was released. */
    void set(boolean high);

    /** Makes an output an input until it is next set. */
    void release();

    boolean isHigh();

    void close();
}
