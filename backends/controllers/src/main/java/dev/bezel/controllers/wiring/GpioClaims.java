package dev.bezel.controllers.wiring;

import java.util.HashMap;
import java.util.Map;

/** Keeps each GPIO and each PWM channel to one use. */
final class GpioClaims {
    /** The GPIOs of I2C bus 1. */
    static final int SDA = 2;

    static final int SCL = 3;

    /** The header of a Raspberry Pi has GPIO 0 to 27. */
    private static final int LAST_GPIO = 27;

    private final Map<Integer, String> users = new HashMap<>();
    private final Map<Integer, String> pwmUsers = new HashMap<>();

    /** Returns {@code gpio} if it exists and is free, and throws {@link IllegalArgumentException} otherwise. */
    int claim(int gpio, String user) {
        if (gpio < 0 || gpio > LAST_GPIO) {
            throw new IllegalArgumentException("There is no GPIO " + gpio + ". Use the BCM number, from 0 to "
                    + LAST_GPIO + ", not the place on the header");
        }
        String other = users.putIfAbsent(gpio, user);
        if (other != null) {
            throw new IllegalArgumentException(other + " is already on GPIO " + gpio + ". Give each a GPIO of its own");
        }
        return gpio;
    }

    /** Returns {@code line} if its GPIO or its PWM channel is free. */
    LampLine claim(LampLine line, String user) {
        if (!line.pwm()) {
            claim(line.number(), user);
            return line;
        }
        String other = pwmUsers.putIfAbsent(line.number(), user);
        if (other != null) {
            throw new IllegalArgumentException(
                    other + " is already on PWM channel " + line.number() + ". Give each a channel of its own");
        }
        return line;
    }

    /** The header's I2C bus is bus 1. */
    void claimI2c(int bus) {
        if (bus == 1) {
            claim(SDA, "I2C's SDA");
            claim(SCL, "I2C's SCL");
        }
    }
}
