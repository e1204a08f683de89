package dev.bezel.input;

/** Where buttons, encoders and scripts deliver their input. Every method is safe from any thread. */
public interface Keys {
    /** Presses a key and lets it go. */
    void press(Key key);

    /** Presses any key. Unless this is overridden, a key counts as its {@linkplain PanelKey#fallback fallback}. */
    default void press(PanelKey key) {
        key.fallback().ifPresent(this::press);
    }

    /**
     * Pushes a key down until {@link #release}. Up and down act at once and then repeat. Select acts when it is let go,
     * or as {@link Key#BACK} if it is held long, which is how three keys or one encoder leave a screen.
     */
    void hold(Key key);

    /** Pushes any key down. Left, right and backspace repeat as up and down do, and the others act once. */
    default void hold(PanelKey key) {
        key.fallback().ifPresent(this::hold);
    }

    /** Lets a {@linkplain #hold held} key go. For any other it does nothing. */
    void release(Key key);

    /** Lets any key go. */
    default void release(PanelKey key) {
        key.fallback().ifPresent(this::release);
    }

    /** Turns a rotary encoder by some detents, clockwise if positive: to the next row, or to a greater value. */
    void turn(int detents);

    /** Turns any knob. Unless this is overridden, only the main one counts. */
    default void turn(Knob knob, int detents) {
        if (knob.equals(Knob.MAIN)) {
            turn(detents);
        }
    }

    /** Tells whether a text is being edited, so that a letter on a keyboard is for that and is no shortcut. */
    default boolean takesText() {
        return false;
    }

    /** Sets how held keys behave from now on. */
    default void setTiming(KeyTiming timing) {}
}
