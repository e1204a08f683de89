package dev.bezel.controllers.wiring;

import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the entries for buttons, an encoder and a keypad. */
final class ControlEntries {
    private static final Duration LONGEST_DEBOUNCE = Duration.ofMillis(200);

    private final Entries entries;
    private final GpioClaims claims;

    ControlEntries(Entries entries, GpioClaims claims) {
        this.entries = entries;
        this.claims = claims;
    }

    static Stream<String> keys() {
        return Stream.concat(
                Arrays.stream(Key.values()).map(ControlEntries::keyOf),
                Stream.of(
                        "button.pull",
                        "button.active",
                        "button.debounce",
                        "button.repeat-delay",
                        "button.repeat",
                        "button.long-press",
                        "encoder.a",
                        "encoder.b",
                        "encoder.transitions",
                        "keypad.rows",
                        "keypad.columns",
                        "keypad.keys"));
    }

    Controls read() {
        Map<Integer, Key> buttons = new HashMap<>();
        for (Key key : Key.values()) {
            gpios(keyOf(key)).ifPresent(gpios -> gpios.forEach(gpio -> buttons.put(gpio, key)));
        }
        Optional<Controls.Pull> pull =
                entries.parse("button.pull", text -> ValueParser.constant(text, Controls.Pull.class));
        // If only one of the pull and the polarity is given, the other follows from it.
        boolean activeHigh = entries.parse("button.active", ValueParser::isHigh)
                .orElse(pull.equals(Optional.of(Controls.Pull.DOWN)));
        return new Controls(
                buttons,
                pull.orElse(activeHigh ? Controls.Pull.DOWN : Controls.Pull.UP),
                activeHigh,
                entries.parse("button.debounce", text -> time(text, Duration.ZERO, LONGEST_DEBOUNCE))
                        .orElse(Controls.NONE.debounce()),
                new KeyTiming(
                        keyTime("button.repeat-delay", KeyTiming.USUAL.repeatDelay()),
                        keyTime("button.repeat", KeyTiming.USUAL.repeatInterval()),
                        keyTime("button.long-press", KeyTiming.USUAL.longPress())),
                encoder(),
                keypad());
    }

    private Optional<Controls.Encoder> encoder() {
        if (!entries.hasAny("encoder.")) {
            return Optional.empty();
        }
        Optional<Integer> a = gpio("encoder.a");
        Optional<Integer> b = gpio("encoder.b");
        int transitions = entries.parse(
                        "encoder.transitions", text -> ValueParser.oneOf(text, Map.of("1", 1, "2", 2, "4", 4)))
                .orElse(4);
        return a.flatMap(first -> b.map(second -> new Controls.Encoder(first, second, transitions)));
    }

    private Optional<Controls.Keypad> keypad() {
        if (!entries.hasAny("keypad.")) {
            return Optional.empty();
        }
        Stream.of("keypad.rows", "keypad.columns").forEach(key -> entries.require(key, "a list of GPIOs"));
        entries.require("keypad.keys", "a key or - for each place, row by row");
        List<Integer> rows = gpios("keypad.rows").orElse(List.of());
        List<Integer> columns = gpios("keypad.columns").orElse(List.of());
        return entries.parse("keypad.keys", text -> {
            List<String> names = ValueParser.list(text);
            int places = rows.size() * columns.size();
            if (places > 0 && names.size() != places) {
                throw new IllegalArgumentException(
                        "This names " + names.size() + " keys for " + places + " places. Write - for none");
            }
            Map<Integer, Key> keys = IntStream.range(0, places)
                    .filter(place -> !names.get(place).equals("-"))
                    .boxed()
                    .collect(Collectors.toMap(
                            place -> place, place -> ValueParser.constant(names.get(place), Key.class)));
            return new Controls.Keypad(rows, columns, keys);
        });
    }

    private Optional<Integer> gpio(String key) {
        entries.require(key, "the BCM number of its GPIO");
        return entries.parse(key, text -> claims.claim(ValueParser.gpio(text), key));
    }

    private Optional<List<Integer>> gpios(String key) {
        return entries.parse(
                key,
                text -> (text.isEmpty() ? List.of("") : ValueParser.list(text))
                        .stream()
                                .map(word -> claims.claim(ValueParser.gpio(word), key))
                                .toList());
    }

    private Duration keyTime(String key, Duration usual) {
        return entries.parse(key, text -> time(text, Duration.ofMillis(10), Duration.ofSeconds(10)))
                .orElse(usual);
    }

    private static Duration time(String text, Duration least, Duration most) {
        Duration time = ValueParser.duration(text);
        if (time.compareTo(least) < 0 || time.compareTo(most) > 0) {
            throw new IllegalArgumentException(
                    "This must be from " + least.toMillis() + " to " + most.toMillis() + " ms");
        }
        return time;
    }

    private static String keyOf(Key key) {
        return "button." + ValueParser.nameOf(key);
    }
}
