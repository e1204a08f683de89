package dev.bezel.controllers.internal.parse;

import java.util.Locale;

/** Where a GPIO or a PWM channel is, as a wiring file writes it. {@code toString} gives it for messages. */
public sealed interface LineAddress {
    /** A number on the board's main chip, which on a Raspberry Pi is the BCM number. */
    record Numbered(int number) implements LineAddress {
        @Override
        public String toString() {
            return "GPIO " + number;
        }
    }

    /** A line that the kernel has a name for. */
    record Named(String name) implements LineAddress {
        @Override
        public String toString() {
            return "line:" + name;
        }
    }

    /** An offset on a chip, which is given as in {@code gpiochip1}, or by its label or its device. */
    record OnChip(String chip, int offset) implements LineAddress {
        @Override
        public String toString() {
            return chip + ":" + offset;
        }
    }

    /** Reads {@code 25}, {@code line:PA12} or {@code gpiochip1:7}, or throws {@link IllegalArgumentException}. */
    static LineAddress parse(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 0) {
            return new Numbered(ValueParser.gpio(text));
        }
        if (text.matches("(?i)line *: *[!-~][ -~]{0,30}")) {
            return new Named(text.substring(text.indexOf(':') + 1).strip());
        }
        String chip = withoutFolders(text.substring(0, colon)).strip();
        String offset = text.substring(colon + 1).strip();
        if (!chip.matches("[!-~][ -~]{0,63}") || !offset.matches("\\d{1,4}")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a GPIO. Write a chip and an offset as in"
                    + " gpiochip1:7, or a name of up to 31 characters as in line:PA12");
        }
        boolean byNumber = chip.matches("(?i)(gpio|pwm)chip\\d+");
        return new OnChip(byNumber ? chip.toLowerCase(Locale.ROOT) : chip, Integer.parseInt(offset));
    }

    /** Puts a blank in place of the folder of each chip that is written as a path, such as {@code /dev/gpiochip1}. */
    static String withoutFolders(String text) {
        return text.replaceAll("(?i)/dev/(?=gpiochip\\d)|/sys/class/pwm/(?=pwmchip\\d)", " ");
    }

    /** Tells whether this is a channel of a PWM chip, as {@code pwmchip1:0} and {@code fe6e0030.pwm:0} are. */
    default boolean isPwm() {
        return this instanceof OnChip line && line.chip().matches("(?i)pwmchip\\d+|.*\\.pwm");
    }
}
