package dev.bezel.controllers.wiring;

import dev.bezel.input.Control;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Where each key and each knob of a wiring is. {@link Wiring#controls} has the settings that they share, and the
 * keypad's GPIOs. Immutable.
 */
public final class Inputs {
    private final Map<Integer, PanelKey> buttons;
    private final Map<Integer, PanelKey> keypadKeys;
    private final Map<Integer, PanelKey> expanderButtons;
    private final Map<Knob, Controls.Encoder> encoders;

    Inputs(
            Map<Integer, PanelKey> buttons,
            Map<Integer, PanelKey> keypadKeys,
            Map<Integer, PanelKey> expanderButtons,
            Map<Knob, Controls.Encoder> encoders) {
        this.buttons = Collections.unmodifiableMap(new LinkedHashMap<>(buttons));
        this.keypadKeys = Collections.unmodifiableMap(new TreeMap<>(keypadKeys));
        this.expanderButtons = Collections.unmodifiableMap(new TreeMap<>(expanderButtons));
        this.encoders = Collections.unmodifiableMap(new LinkedHashMap<>(encoders));
    }

    /** Returns the key of each GPIO that has a button, by its BCM number. */
    public Map<Integer, PanelKey> buttons() {
        return buttons;
    }

    /** Returns the key at each place of the keypad that has one, counted along the rows from 0. */
    public Map<Integer, PanelKey> keypadKeys() {
        return keypadKeys;
    }

    /** Returns the key of each bit of the expander that has a button. */
    public Map<Integer, PanelKey> expanderButtons() {
        return expanderButtons;
    }

    /** Returns the encoder of each knob, the main one too. */
    public Map<Knob, Controls.Encoder> encoders() {
        return encoders;
    }

    /** Returns each key and each knob once: the buttons, then the keypad row by row, then the knobs. */
    public List<Control> all() {
        return Stream.of(buttons.values(), expanderButtons.values(), keypadKeys.values(), encoders.keySet())
                .<Control>flatMap(Collection::stream)
                .distinct()
                .toList();
    }
}
