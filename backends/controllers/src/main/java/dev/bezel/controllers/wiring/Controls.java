package dev.bezel.controllers.wiring;

import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The buttons, the encoder and the keypad on a Pi's GPIOs. Numbers are BCM numbers. This holds only the four {@link
 * Key}s and the main knob; {@link Wiring.Builder} takes the others.
 *
 * @param buttons the key of each GPIO
 * @param activeHigh whether a pressed button reads high
 * @param debounce how long a contact must hold still to count
 */
public record Controls(
        Map<Integer, Key> buttons,
        Pull pull,
        boolean activeHigh,
        Duration debounce,
        KeyTiming timing,
        Optional<Encoder> encoder,
        Optional<Keypad> keypad) {
    /** No controls, and the settings for buttons that close to ground. */
    public static final Controls NONE = new Controls(
            Map.of(), Pull.UP, false, Duration.ofMillis(10), KeyTiming.USUAL, Optional.empty(), Optional.empty());

    /** Copies the buttons. A wiring checks that the GPIOs exist and are free. */
    public Controls {
        buttons = Map.copyOf(buttons);
    }

    /** The Pi's own resistor on the buttons and the encoder. */
    public enum Pull {
        /** To 3.3 V, for contacts that close to ground. */
        UP,
        /** To ground, for contacts that close to 3.3 V. */
        DOWN,
        /** None, for a board with resistors of its own. */
        OFF
    }

    /**
     * A quadrature encoder. Clockwise is {@code a} changing before {@code b}.
     *
     * @param transitions the changes of either line from one detent to the next: 1, 2 or 4
     */
    public record Encoder(int a, int b, int transitions) {
        /** Refuses any other number of transitions. */
        public Encoder {
            if (transitions != 1 && transitions != 2 && transitions != 4) {
                throw new IllegalArgumentException(
                        "An encoder has 1, 2 or 4 transitions to a detent, not " + transitions);
            }
        }
    }

    /**
     * A matrix keypad, whose rows are driven and whose columns are pulled up.
     *
     * @param keys the key at each place that has one, counted along the rows from 0
     */
    public record Keypad(List<Integer> rows, List<Integer> columns, Map<Integer, Key> keys) {
        /** Copies the lists, and refuses a key at a place that the keypad lacks. */
        public Keypad {
            rows = List.copyOf(rows);
            columns = List.copyOf(columns);
            keys = Map.copyOf(keys);
            int places = rows.size() * columns.size();
            if (keys.keySet().stream().anyMatch(place -> place < 0 || place >= places)) {
                throw new IllegalArgumentException("The keypad has only " + places + " places for keys");
            }
        }
    }

    /** Returns these controls with one more button. A key may have several. */
    public Controls withButton(Key key, int gpio) {
        Map<Integer, Key> more = new HashMap<>(buttons);
        more.put(gpio, key);
        return new Controls(more, pull, activeHigh, debounce, timing, encoder, keypad);
    }

    /** Returns these controls with an encoder, in place of any other. */
    public Controls withEncoder(Encoder added) {
        return new Controls(buttons, pull, activeHigh, debounce, timing, Optional.of(added), keypad);
    }

    /** Returns these controls with a keypad, in place of any other. */
    public Controls withKeypad(Keypad added) {
        return new Controls(buttons, pull, activeHigh, debounce, timing, encoder, Optional.of(added));
    }

    /** Returns the GPIOs that are read with {@link #pull}. */
    public List<Integer> pulledInputs() {
        return Stream.concat(
                        buttons.keySet().stream().sorted(),
                        encoder.stream().flatMap(knob -> Stream.of(knob.a(), knob.b())))
                .toList();
    }
}
