package dev.bezel.input;

/** Where buttons, encoders and scripts deliver their input. Every method is safe from any thread. */
public interface Keys {
    /** Presses a key and lets it go. */
    void press(Key key);

    /**
     * Pushes a key down until {@link #release}. Up and down act at once and then repeat. Select acts when it is let go,
     * or as {@link Key#BACK} if it is held long, which is how three keys or one encoder leave a screen.
     */
    void hold(Key key);

    /** Lets a {@linkplain #hold held} key go. For any other it does nothing. */
    void release(Key key);

    /** Turns a rotary encoder by some detents, clockwise if positive: to the next row, or to a greater value. */
    void turn(int detents);

    /** Sets how held keys behave from now on. */
    default void setTiming(KeyTiming timing) {}
}
