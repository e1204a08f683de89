package dev.bezel.controllers.internal.pwm;

/** A hardware PWM channel. It goes on as it was last set, also after the program has ended. */
@FunctionalInterface
public interface PwmChannel {
    /** Far above what the eye sees flicker at, and slow enough for any switching transistor. */
    int DIMMING_HZ = 1000;

    /** {@code duty} is the part of each period for which the output is high, from 0 to 1. */
    void set(int hertz, double duty);
}
