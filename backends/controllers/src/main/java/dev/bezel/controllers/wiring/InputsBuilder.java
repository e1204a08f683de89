package dev.bezel.controllers.wiring;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers a wiring's keys and knobs, in any order. Unless a method says otherwise, its GPIOs are claimed already. */
final class InputsBuilder {
    /** {@link Expander#keys} can hold only the four keys, so there the plate has these as select and back. */
    private static final Map<Integer, PanelKey> PLATE_ARROWS = Map.of(1, NamedKey.RIGHT, 4, NamedKey.LEFT);

    private final Optional<Expander> expander;
    private final GpioClaims claims;
    private final Map<Integer, PanelKey> buttons = new LinkedHashMap<>();
    private final Map<Integer, PanelKey> expanderButtons = new HashMap<>();
    private final Map<Knob, Controls.Encoder> encoders = new LinkedHashMap<>();
    private Optional<Controls.Keypad> keypad = Optional.empty();
    private Map<Integer, PanelKey> keypadKeys = Map.of();
    private Controls base = Controls.NONE;

    InputsBuilder(Optional<Expander> expander, GpioClaims claims) {
        this.expander = expander;
        this.claims = claims;
    }

    /** Takes the shared settings, and the controls that came with them, whose GPIOs it claims. */
    void controls(Controls controls) {
        requireOne("main knob", controls.encoder().isPresent() && encoders.containsKey(Knob.MAIN));
        requireOne("keypad", controls.keypad().isPresent() && keypad.isPresent());
        controls.pulledInputs().forEach(gpio -> claims.claim(gpio, "A button or the encoder"));
        controls.keypad().ifPresent(given -> claimKeypad(given.rows(), given.columns()));
        base = controls;
    }

    void claimKeypad(List<Integer> rows, List<Integer> columns) {
        Stream.concat(rows.stream(), columns.stream()).forEach(gpio -> claims.claim(gpio, "The keypad"));
    }

    void button(PanelKey key, int gpio) {
        buttons.put(gpio, key);
    }

    /** A ready-made board's own button on that bit gets the new key. */
    void expanderButton(PanelKey key, int bit) {
        Expander board = expander.filter(each -> each.chip() == BusKind.MCP23017)
                .orElseThrow(() -> new IllegalArgumentException(
                        "A button can be on port A only if the module is behind an MCP23017. Put it on a GPIO"));
        if (bit < 0 || bit >= Byte.SIZE) {
            throw new IllegalArgumentException("Buttons are read on port A only. Use A0 to A7, which are bits 0 to 7");
        }
        Map<Integer, String> users = new HashMap<>();
        board.pins().forEach((pin, used) -> users.put(used, pin.name()));
        board.lamps().values().forEach(used -> users.put(used, "The backlight"));
        expanderButtons.forEach((used, other) -> users.put(used, "The key " + other.id()));
        if (users.containsKey(bit)) {
            throw new IllegalArgumentException(
                    users.get(bit) + " is already on A" + bit + ". Give each a bit of its own");
        }
        expanderButtons.put(bit, key);
    }

    void encoder(Knob knob, Controls.Encoder encoder) {
        requireOne(
                knob + " knob",
                encoders.containsKey(knob)
                        || (knob.equals(Knob.MAIN) && base.encoder().isPresent()));
        encoders.put(knob, encoder);
    }

    void keypad(List<Integer> rows, List<Integer> columns, Map<Integer, PanelKey> keys) {
        requireOne("keypad", keypad.isPresent() || base.keypad().isPresent());
        keypad = Optional.of(new Controls.Keypad(rows, columns, amongTheFour(keys)));
        keypadKeys = keys;
    }

    Inputs inputs() {
        Map<Integer, PanelKey> allButtons = new LinkedHashMap<>(new TreeMap<>(base.buttons()));
        allButtons.putAll(buttons);
        Map<Integer, PanelKey> onKeypad = new HashMap<>(keypadKeys);
        base.keypad().ifPresent(given -> onKeypad.putAll(given.keys()));
        Map<Integer, PanelKey> onExpander = new HashMap<>();
        expander.ifPresent(board -> onExpander.putAll(board.keys()));
        expander.filter(InputsBuilder::isPlate).ifPresent(board -> onExpander.putAll(PLATE_ARROWS));
        onExpander.putAll(expanderButtons);
        Map<Knob, Controls.Encoder> knobs = new LinkedHashMap<>();
        base.encoder().ifPresent(main -> knobs.put(Knob.MAIN, main));
        knobs.putAll(encoders);
        return new Inputs(allButtons, onKeypad, onExpander, knobs);
    }

    /** Returns as much of {@link #inputs} as a {@link Controls} can hold. */
    Controls controls() {
        Inputs all = inputs();
        return new Controls(
                amongTheFour(all.buttons()),
                base.pull(),
                base.activeHigh(),
                base.debounce(),
                base.timing(),
                Optional.ofNullable(all.encoders().get(Knob.MAIN)),
                keypad.or(base::keypad));
    }

    /** The address, the clock and the lamps' polarity may have been changed. */
    private static boolean isPlate(Expander board) {
        return board.keys().equals(Expander.ADAFRUIT_PLATE.keys())
                && board.pins().equals(Expander.ADAFRUIT_PLATE.pins());
    }

    private static Map<Integer, Key> amongTheFour(Map<Integer, PanelKey> keys) {
        Map<Integer, Key> four = new HashMap<>();
        keys.forEach((place, key) -> {
            if (key instanceof Key basic) {
                four.put(place, basic);
            }
        });
        return four;
    }

    private static void requireOne(String what, boolean twice) {
        if (twice) {
            throw new IllegalArgumentException("The " + what + " is wired twice. Keep one of them");
        }
    }
}
