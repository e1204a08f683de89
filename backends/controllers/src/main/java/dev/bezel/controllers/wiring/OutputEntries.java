package dev.bezel.controllers.wiring;

import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the entries for the beeper and the LEDs. */
final class OutputEntries {
    private static final Pattern PWM = Pattern.compile("(?i)pwm ?(\\d{1,3})");
    private static final Pattern LED = Pattern.compile("(?i)led\\.([^.]+)(\\.active)?");

    /** The overlays put a Raspberry Pi's first channel on GPIO 18, and its second on 19, unless told otherwise. */
    private static final int FIRST_PWM_GPIO = 18;

    private OutputEntries() {}

    static Stream<String> keys() {
        return Stream.of("beeper", "beeper.active");
    }

    /** Returns the keys that an LED with this name can have. */
    static Stream<String> keysFor(String name) {
        return Stream.of("led." + name, "led." + name + ".active");
    }

    static void read(Entries entries, Wiring.Builder wiring) {
        if (entries.hasAny("beeper")) {
            boolean activeHigh = isActiveHigh(entries, "beeper");
            entries.parse("beeper", text -> wiring.beeper(line(text, activeHigh, wiring)));
        }
        for (String name : entries.names(LED)) {
            boolean activeHigh = isActiveHigh(entries, "led." + name);
            entries.parse("led." + name, text -> {
                if (text.matches("(?i)high|low")) {
                    throw new IllegalArgumentException(
                            "Each LED has a polarity of its own. Write it as in led.ready.active = " + text);
                }
                return wiring.led(name, line(text, activeHigh, wiring));
            });
        }
    }

    /** Reads a GPIO, or a PWM channel such as {@code pwm0} or {@code pwmchip1:0}. */
    static LampLine line(String text, boolean activeHigh, Wiring.Builder wiring) {
        if (text.matches("(?i)pwm(chip\\d*)?")) {
            throw new IllegalArgumentException("\"" + text + "\" names no channel. Write pwm0 for the first, or a chip"
                    + " and its channel as in pwmchip1:0");
        }
        Matcher channel = PWM.matcher(text);
        return channel.matches()
                ? new LampLine(Integer.parseInt(channel.group(1)), true, activeHigh)
                : new LampLine(wiring.line(text), LineAddress.parse(text).isPwm(), activeHigh);
    }

    /**
     * Warns if something else has the GPIO on which a PWM channel usually comes out. An overlay can move the channel,
     * so only the board can tell whether that is a mistake, and it does when the wiring is opened.
     */
    static void warnOfTakenGpios(Entries entries, Stream<String> lampKeys, GpioClaims claims) {
        Stream<String> leds = entries.names(LED).stream().map("led."::concat);
        for (String key : Stream.of(lampKeys, Stream.of("beeper"), leds)
                .flatMap(keys -> keys)
                .toList()) {
            Optional<Matcher> channel = entries.parse(key, PWM::matcher).filter(Matcher::matches);
            if (channel.isPresent()) {
                int gpio = FIRST_PWM_GPIO + Integer.parseInt(channel.get().group(1)) % 2;
                claims.userOf(gpio).ifPresent(user -> entries.warn(key, doubtOf(gpio, user)));
            }
        }
    }

    private static String doubtOf(int gpio, String user) {
        return "usually comes out on GPIO " + gpio + ", and " + user + " is on that too. Move one of them. If your"
                + " overlay has moved the channel, name it as in pwmchip0:0";
    }

    /** A polarity needs its output, so a missing one is noted here. */
    private static boolean isActiveHigh(Entries entries, String output) {
        entries.require(output, "its GPIO, or a PWM channel such as pwm0");
        return entries.parse(output + ".active", ValueParser::isHigh).orElse(true);
    }
}
