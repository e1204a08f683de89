package dev.bezel.controllers.internal.transport;

/** How a serial protocol carries a run of bytes as one transfer. */
interface Framing {
    /** Leaves the chip deselected, which drops any half-sent byte. */
    default void rest() {}

    /** Tells whether commands and data can share a transfer. */
    default boolean marksEachByte() {
        return false;
    }

    /** {@code data} tells for each byte whether it is data or a command. */
    void send(boolean[] data, byte[] bytes, int length);

    /** Returns the clock cycles for each byte. */
    int byteClocks();

    /** Returns the clock cycles that a transfer takes apart from its bytes. */
    int transferClocks();
}
