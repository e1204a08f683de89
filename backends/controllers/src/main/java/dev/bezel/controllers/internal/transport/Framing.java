package dev.bezel.controllers.internal.transport;

/** How a serial protocol carries a run of commands, or a run of data, as one transfer. */
interface Framing {
    /** Leaves the chip deselected, which drops any half-sent byte. */
    default void rest() {}

    void send(boolean data, byte[] bytes, int length);

    /** Returns the clock cycles for each byte. */
    int byteClocks();

    /** Returns the clock cycles that a transfer takes apart from its bytes. */
    int transferClocks();
}
