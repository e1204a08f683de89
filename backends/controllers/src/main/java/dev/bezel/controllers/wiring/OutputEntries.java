package dev.bezel.controllers.wiring;

import dev.bezel.controllers.internal.parse.ValueParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the entries for the beeper and the LEDs. */
final class OutputEntries {
    private static final Pattern PWM = Pattern.compile("(?i)pwm ?(\\d{1,3})");
    private static final Pattern LED = Pattern.compile("(?i)led\\.([^.]+)(\\.active)?");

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
            entries.parse("beeper", text -> wiring.beeper(line(text, activeHigh)));
        }
        for (String name : entries.names(LED)) {
            boolean activeHigh = isActiveHigh(entries, "led." + name);
            entries.parse("led." + name, text -> {
                if (text.matches("(?i)high|low")) {
                    throw new IllegalArgumentException(
                            "Each LED has a polarity of its own. Write it as in led.ready.active = " + text);
                }
                return wiring.led(name, line(text, activeHigh));
            });
        }
    }

    /** Reads a GPIO, or a PWM channel such as {@code pwm0}. */
    static LampLine line(String text, boolean activeHigh) {
        Matcher channel = PWM.matcher(text);
        return channel.matches()
                ? new LampLine(Integer.parseInt(channel.group(1)), true, activeHigh)
                : new LampLine(ValueParser.gpio(text), false, activeHigh);
    }

    /** A polarity needs its output, so a missing one is noted here. */
    private static boolean isActiveHigh(Entries entries, String output) {
        entries.require(output, "its GPIO, or a PWM channel such as pwm0");
        return entries.parse(output + ".active", ValueParser::isHigh).orElse(true);
    }
}
