package dev.bezel.input;

/** A moment in the holding of a key, which an action can be bound to. */
public enum Gesture {
    /** The key goes down. It then does nothing else. */
    PRESS,
    /** The key goes down, and again and again while it is held, as for jogging a motor. It then does nothing else. */
    REPEAT,
    /** The key has been held for a while. After a shorter press, it does its usual work when it is let go. */
    LONG_PRESS,
    /** The key is let go. This comes after every press, even if another screen has opened meanwhile. */
    RELEASE
}
