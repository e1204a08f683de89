package dev.bezel.controllers.internal.keyscan;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.Inputs;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.time.TimeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Polls the buttons, the encoders and the keypad of a wiring, and reports presses and turns. One thread reads all the
 * lines. With a thread for each line, an encoder's two edges could be seen in the wrong order.
 */
public final class InputScanner {
    /**
     * The time between scans while a contact is settling or an encoder is in use. It is short enough to follow 1000
     * transitions a second.
     */
    public static final long FAST_NANOS = 500_000;

    /**
     * The time between scans at rest. The caller should scan sooner when it sees an edge, but this rate catches every
     * button press even without that.
     */
    private static final long SLOW_NANOS = 20_000_000;

    /** How long scanning stays fast after an encoder moved, so that the next click is not missed. */
    private static final long ALERT_NANOS = 500_000_000;
    /** How long the columns of a keypad get to follow a change of its rows. */
    private static final long ROW_SETTLE_NANOS = 20_000;
    /** The register that reads port A of an MCP23017: GPIOA, with the registers in bank 0. */
    private static final int KEY_PORT = 0x12;

    private final Controls controls;
    private final Inputs inputs;
    private final Lines lines;
    private final Keys keys;
    private final TimeSource time;
    private final Map<Object, Debouncer> contacts = new HashMap<>();
    private final List<Turning> knobs;
    private LongConsumer expanderKeys = now -> {};
    private long nextExpanderScan;
    private long alertUntil;
    private boolean keypadInUse;

    /** The board's GPIOs. A keypad's rows must start low, so that pressing any key makes an edge on its column. */
    public interface Lines {
        boolean read(int gpio);

        void drive(int gpio, boolean high);
    }

    private record Place(String device, int number) {}

    private record Turning(Knob knob, Controls.Encoder encoder, QuadratureDecoder decoder) {}

    public InputScanner(Wiring wiring, Lines lines, Keys keys, TimeSource time) {
        this.controls = wiring.controls();
        this.inputs = wiring.inputs();
        this.lines = lines;
        this.keys = keys;
        this.time = time;
        this.knobs = inputs.encoders().entrySet().stream()
                .map(knob -> new Turning(knob.getKey(), knob.getValue(), decoderOf(knob.getValue(), lines)))
                .toList();
        keys.setTiming(controls.timing());
    }

    /**
     * Also reads the buttons on port A of an MCP23017. While the expander does not answer, they all count as released.
     */
    public void addExpander(I2cDevice device) {
        expanderKeys = now -> {
            int port;
            try {
                port = device.readRegister(KEY_PORT);
            } catch (BusException unplugged) {
                port = -1; // The buttons close to ground, so all bits high means that none is pressed.
            }
            for (Map.Entry<Integer, PanelKey> button : inputs.expanderButtons().entrySet()) {
                button(
                        new Place("expander", button.getKey()),
                        button.getValue(),
                        (port >> button.getKey() & 1) == 0,
                        now);
            }
        };
    }

    /** Reads every control once, and returns the time at which the next scan is due. */
    public long scan() {
        long now = time.nanos();
        scanAt(now);
        return now + (isSettling() || now < alertUntil ? FAST_NANOS : SLOW_NANOS);
    }

    void scanAt(long now) {
        readButtonsAndKnobs(now);
        controls.keypad().ifPresent(keypad -> scan(keypad, now));
        if (now >= nextExpanderScan) {
            nextExpanderScan = now + SLOW_NANOS;
            expanderKeys.accept(now);
        }
    }

    void readButtonsAndKnobs(long now) {
        inputs.buttons().forEach((gpio, key) -> button(gpio, key, lines.read(gpio) == controls.activeHigh(), now));
        knobs.forEach(knob -> turn(knob, now));
    }

    /** Returns when the next scan is due if no edge comes before, for lines that never miss an edge. */
    long dueWithoutEdge(long now) {
        if (isSettling()) {
            return now + FAST_NANOS;
        }
        return keypadInUse || !inputs.expanderButtons().isEmpty() ? now + SLOW_NANOS : Long.MAX_VALUE;
    }

    /** Tells whether the last scan found a key of the keypad down, and so drove the rows. */
    boolean isKeypadInUse() {
        return keypadInUse;
    }

    private boolean isSettling() {
        return contacts.values().stream().anyMatch(Debouncer::isSettling)
                || knobs.stream().anyMatch(knob -> knob.decoder().isSettling());
    }

    private static QuadratureDecoder decoderOf(Controls.Encoder encoder, Lines lines) {
        return new QuadratureDecoder(encoder.transitions(), lines.read(encoder.a()), lines.read(encoder.b()));
    }

    private void turn(Turning turning, long now) {
        QuadratureDecoder decoder = turning.decoder();
        Controls.Encoder encoder = turning.encoder();
        boolean wasMoving = decoder.isMoving();
        int detents = decoder.read(lines.read(encoder.a()), lines.read(encoder.b()), now);
        if (detents != 0) {
            keys.turn(turning.knob(), detents);
        }
        alertUntil = detents != 0 || decoder.isMoving() != wasMoving ? now + ALERT_NANOS : alertUntil;
    }

    private void scan(Controls.Keypad keypad, long now) {
        boolean anyDown = keypad.columns().stream().anyMatch(column -> !lines.read(column));
        keypadInUse = anyDown;
        for (int row = 0; row < keypad.rows().size(); row++) {
            if (anyDown) {
                select(keypad, List.of(keypad.rows().get(row)));
            }
            for (int column = 0; column < keypad.columns().size(); column++) {
                int place = row * keypad.columns().size() + column;
                PanelKey key = inputs.keypadKeys().get(place);
                if (key != null) {
                    button(
                            new Place("keypad", place),
                            key,
                            anyDown && !lines.read(keypad.columns().get(column)),
                            now);
                }
            }
        }
        if (anyDown) {
            select(keypad, keypad.rows());
        }
    }

    private void select(Controls.Keypad keypad, List<Integer> lowRows) {
        keypad.rows().forEach(row -> lines.drive(row, !lowRows.contains(row)));
        time.waitUntil(time.nanos() + ROW_SETTLE_NANOS);
    }

    private void button(Object place, PanelKey key, boolean down, long now) {
        Debouncer contact = contacts.computeIfAbsent(
                place, first -> new Debouncer(false, controls.debounce().toNanos()));
        if (contact.read(down, now)) {
            (contact.level() ? (Consumer<PanelKey>) keys::hold : (Consumer<PanelKey>) keys::release).accept(key);
        }
    }
}
