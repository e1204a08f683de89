package dev.bezel.controllers.wiring;

import dev.bezel.controllers.internal.parse.LineAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps each GPIO and each PWM channel to one use. */
final class GpioClaims {
    /** The GPIOs of I2C bus 1. */
    static final int SDA = 2;

    static final int SCL = 3;

    /** The header of a Raspberry Pi has GPIO 0 to 27. */
    private static final int LAST_GPIO = 27;

    /** The numbers from here on stand for lines that are given by name, or by chip and offset. */
    static final int FIRST_NAMED = 10_000;

    private final Map<Integer, String> users = new HashMap<>();
    private final Map<Integer, String> pwmUsers = new HashMap<>();
    private final List<LineAddress> named = new ArrayList<>();

    /** Returns the number that stands for a line in this wiring. It is the same each time, in any letter case. */
    int numberOf(String text) {
        LineAddress address = LineAddress.parse(text);
        if (address instanceof LineAddress.Numbered plain) {
            return plain.number();
        }
        for (int index = 0; index < named.size(); index++) {
            if (named.get(index).toString().equalsIgnoreCase(address.toString())) {
                return FIRST_NAMED + index;
            }
        }
        named.add(address);
        return FIRST_NAMED + named.size() - 1;
    }

    Optional<LineAddress> named(int number) {
        return number >= FIRST_NAMED && number - FIRST_NAMED < named.size()
                ? Optional.of(named.get(number - FIRST_NAMED))
                : Optional.empty();
    }

    List<String> names() {
        return named.stream().map(LineAddress::toString).toList();
    }

    Optional<String> userOf(int gpio) {
        return Optional.ofNullable(users.get(gpio));
    }

    /** Returns {@code gpio} if it exists and is free, and throws {@link IllegalArgumentException} otherwise. */
    int claim(int gpio, String user) {
        LineAddress line = named(gpio).orElse(new LineAddress.Numbered(gpio));
        if (line.isPwm()) {
            throw new IllegalArgumentException(line + " is a PWM channel, and this needs a GPIO");
        }
        if (line instanceof LineAddress.Numbered && (gpio < 0 || gpio > LAST_GPIO)) {
            throw new IllegalArgumentException("There is no GPIO " + gpio + ". Use the BCM number, from 0 to "
                    + LAST_GPIO + ", not the place on the header. For any other line, name its chip as in gpiochip0:"
                    + Math.abs(gpio));
        }
        String other = users.putIfAbsent(gpio, user);
        if (other != null) {
            throw new IllegalArgumentException(other + " is already on " + line + ". Give each a GPIO of its own");
        }
        return gpio;
    }

    /** Returns {@code line} if its GPIO or its PWM channel is free. */
    LampLine claim(LampLine line, String user) {
        if (!line.pwm()) {
            claim(line.number(), user);
            return line;
        }
        Optional<LineAddress> channel = named(line.number());
        String name = "PWM channel " + channel.map(LineAddress::toString).orElse(String.valueOf(line.number()));
        if (line.number() >= FIRST_NAMED && channel.filter(LineAddress::isPwm).isEmpty()) {
            throw new IllegalArgumentException("There is no " + name + ". Name one as in pwmchip1:0");
        }
        String other = pwmUsers.putIfAbsent(line.number(), user);
        if (other != null) {
            throw new IllegalArgumentException(other + " is already on " + name + ". Give each a channel of its own");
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
