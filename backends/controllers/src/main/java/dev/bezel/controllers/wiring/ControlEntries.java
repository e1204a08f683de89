package dev.bezel.controllers.wiring;

import dev.bezel.controllers.internal.parse.KeyNames;
import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.parse.Spelling;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the entries for buttons, encoders and a keypad. */
final class ControlEntries {
    private static final Duration LONGEST_DEBOUNCE = Duration.ofMillis(200);
    private static final String BUTTON = "button.";
    private static final List<String> BUTTON_OPTIONS =
            List.of("pull", "active", "debounce", "repeat-delay", "repeat", "long-press");
    private static final List<String> ENCODER_PARTS = List.of(".a", ".b", ".transitions");
    private static final Pattern ANY_BUTTON = Pattern.compile("button\\.(.+)");
    private static final Pattern ANY_ENCODER = Pattern.compile("(encoder(?:\\.[^.]+)?)\\.(?:a|b|transitions)");
    private static final Pattern PORT_BIT = Pattern.compile("(?i)(?:gp|p)?[ab]\\d");

    private final Entries entries;
    private final GpioClaims claims;
    private final InputsBuilder inputs;

    ControlEntries(Entries entries, GpioClaims claims, InputsBuilder inputs) {
        this.entries = entries;
        this.claims = claims;
        this.inputs = inputs;
    }

    static Stream<String> keys() {
        return Stream.of(
                        Arrays.stream(Key.values()).map(key -> BUTTON + key.id()),
                        BUTTON_OPTIONS.stream().map(BUTTON::concat),
                        ENCODER_PARTS.stream().map("encoder"::concat),
                        Stream.of("keypad.rows", "keypad.columns", "keypad.keys"))
                .flatMap(keys -> keys);
    }

    /** Returns the keys that a button or a knob with this name can have. */
    static Stream<String> keysFor(String name) {
        return Stream.concat(Stream.of(BUTTON + name), ENCODER_PARTS.stream().map(part -> "encoder." + name + part));
    }

    void read() {
        inputs.controls(settings());
        entries.names(ANY_BUTTON).stream()
                .filter(name -> !BUTTON_OPTIONS.contains(name))
                .forEach(this::button);
        entries.names(ANY_ENCODER).forEach(this::encoder);
        if (entries.hasAny("keypad.")) {
            keypad();
        }
    }

    private Controls settings() {
        Optional<Controls.Pull> pull =
                entries.parse("button.pull", text -> ValueParser.constant(text, Controls.Pull.class));
        // If only one of the pull and the polarity is given, the other follows from it.
        boolean activeHigh = entries.parse("button.active", ValueParser::isHigh)
                .orElse(pull.equals(Optional.of(Controls.Pull.DOWN)));
        return new Controls(
                Map.of(),
                pull.orElse(activeHigh ? Controls.Pull.DOWN : Controls.Pull.UP),
                activeHigh,
                entries.parse("button.debounce", text -> time(text, Duration.ZERO, LONGEST_DEBOUNCE))
                        .orElse(Controls.NONE.debounce()),
                new KeyTiming(
                        keyTime("button.repeat-delay", KeyTiming.USUAL.repeatDelay()),
                        keyTime("button.repeat", KeyTiming.USUAL.repeatInterval()),
                        keyTime("button.long-press", KeyTiming.USUAL.longPress())),
                Optional.empty(),
                Optional.empty());
    }

    private void button(String name) {
        entries.parseEntry(BUTTON + name, entry -> {
            PanelKey key = KeyNames.parse(entry.key().substring(BUTTON.length()));
            for (String place : places(entry.word())) {
                if (PORT_BIT.matcher(place).matches()) {
                    expanderButton(key, place);
                } else {
                    inputs.button(key, claims.claim(buttonGpio(name, place), BUTTON + name));
                }
            }
            warnOfSlip(BUTTON + name, key);
            return key;
        });
    }

    /** PA1 is a pin of an MCP23017, but also what many boards call one of their lines. */
    private void expanderButton(PanelKey key, String place) {
        try {
            inputs.expanderButton(key, ValueParser.portBit(place, Short.SIZE));
        } catch (IllegalArgumentException e) {
            if (!place.matches("(?i)p.*")) {
                throw e;
            }
            throw new IllegalArgumentException(
                    e.getMessage() + ". If it is the name of a line, write line:" + place, e);
        }
    }

    /** Any name can be a key's, so a mistyped option shows only in that its value is no GPIO. */
    private int buttonGpio(String name, String place) {
        try {
            return claims.numberOf(place);
        } catch (IllegalArgumentException e) {
            if (Arrays.stream(Key.values()).anyMatch(key -> key.id().equals(name))) {
                throw e;
            }
            throw new IllegalArgumentException(
                    e.getMessage() + ". If this is meant as an option, the nearest is " + BUTTON
                            + Spelling.nearest(name, BUTTON_OPTIONS, 1).get(0),
                    e);
        }
    }

    /** A mistyped select would be a key that does nothing. It may also be meant, so this is only a warning. */
    private void warnOfSlip(String entry, PanelKey key) {
        Stream.of("down", "select", "back", "debounce", "repeat-delay", "long-press")
                .filter(known -> Spelling.isOneSlipFrom(key.id(), known) && !entries.has(BUTTON + known))
                .forEach(known -> entries.warn(
                        entry, "makes a key called " + key.id() + ". If you meant " + known + ", correct it"));
    }

    /** {@code prefix} is encoder for the main knob, and otherwise has a name, as in encoder.volume. */
    private void encoder(String prefix) {
        Optional<Integer> a = gpio(prefix + ".a");
        Optional<Integer> b = gpio(prefix + ".b");
        int transitions = entries.parse(
                        prefix + ".transitions", text -> ValueParser.oneOf(text, Map.of("1", 1, "2", 2, "4", 4)))
                .orElse(4);
        if (a.isPresent() && b.isPresent()) {
            entries.parse(prefix + ".a", text -> {
                Knob knob = prefix.equals("encoder") ? Knob.MAIN : Knob.of(prefix.substring("encoder.".length()));
                inputs.encoder(knob, new Controls.Encoder(a.get(), b.get(), transitions));
                return knob;
            });
        }
    }

    private void keypad() {
        Stream.of("keypad.rows", "keypad.columns").forEach(key -> entries.require(key, "a list of GPIOs"));
        entries.require("keypad.keys", "a key or - for each place, row by row");
        List<Integer> rows = gpios("keypad.rows").orElse(List.of());
        List<Integer> columns = gpios("keypad.columns").orElse(List.of());
        int places = rows.size() * columns.size();
        entries.parseEntry(
                        "keypad.keys",
                        entry -> places == 0 ? Map.<Integer, PanelKey>of() : KeypadLayout.parse(entry.value(), places))
                .ifPresent(keys -> {
                    inputs.keypad(rows, columns, keys);
                    keys.values().forEach(key -> warnOfSlip("keypad.keys", key));
                });
    }

    private Optional<Integer> gpio(String key) {
        entries.require(key, "the BCM number of its GPIO");
        return entries.parse(key, text -> claims.claim(claims.numberOf(text), key));
    }

    private Optional<List<Integer>> gpios(String key) {
        return entries.parse(
                key,
                text -> places(text).stream()
                        .map(word -> claims.claim(claims.numberOf(word), key))
                        .toList());
    }

    /** An empty value counts as one place, so that it is refused. */
    private static List<String> places(String text) {
        return text.isEmpty() ? List.of("") : ValueParser.list(LineAddress.withoutFolders(text));
    }

    private Duration keyTime(String key, Duration usual) {
        return entries.parse(key, text -> time(text, Duration.ofMillis(10), Duration.ofSeconds(10)))
                .orElse(usual);
    }

    private static Duration time(String text, Duration least, Duration most) {
        if (text.matches("(?i)(gpio|bcm)?[ _]?\\d{1,2}")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a time. Write it as in 80ms. If it is a"
                    + " button's GPIO, give that key another name, since this one is an option");
        }
        Duration time = ValueParser.duration(text);
        if (time.compareTo(least) < 0 || time.compareTo(most) > 0) {
            throw new IllegalArgumentException(
                    "This must be from " + least.toMillis() + " to " + most.toMillis() + " ms");
        }
        return time;
    }
}
