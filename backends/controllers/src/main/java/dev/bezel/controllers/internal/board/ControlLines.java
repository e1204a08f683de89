package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.internal.keyscan.InputScanner;
import dev.bezel.controllers.internal.keyscan.LineEdge;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The GPIOs of the buttons, the knobs and the keypad, by their numbers in the wiring. */
final class ControlLines implements InputScanner.Lines {
    private static final String KEYPAD = "the keypad";

    /** The number of the input at each index. */
    private final List<Integer> numbers = new ArrayList<>();

    private final Map<Integer, OutputLines> rows = new HashMap<>();
    private final InputLines inputs;

    ControlLines(Host host, Claims claims, Wiring wiring) {
        Controls controls = wiring.controls();
        Map<Integer, String> uses = new LinkedHashMap<>();
        wiring.inputs().buttons().forEach((gpio, key) -> uses.put(gpio, "the key " + key.id()));
        wiring.inputs()
                .encoders()
                .forEach((knob, encoder) ->
                        List.of(encoder.a(), encoder.b()).forEach(gpio -> uses.put(gpio, "the knob " + knob)));
        List<Controls.Pull> pulls = new ArrayList<>(Collections.nCopies(uses.size(), controls.pull()));
        controls.keypad().ifPresent(keypad -> {
            keypad.rows().forEach(gpio -> rows.put(gpio, claims.outputs(List.of(claims.gpio(gpio, KEYPAD)), 0)));
            keypad.columns().forEach(gpio -> uses.put(gpio, KEYPAD));
            pulls.addAll(Collections.nCopies(keypad.columns().size(), Controls.Pull.UP));
        });
        numbers.addAll(uses.keySet());
        this.inputs = host.inputs(
                uses.entrySet().stream()
                        .map(use -> claims.gpio(use.getKey(), use.getValue()))
                        .toList(),
                pulls);
    }

    boolean isEmpty() {
        return numbers.isEmpty();
    }

    InputLines inputs() {
        return inputs;
    }

    /** Returns the new edges, with {@code shift} added to each one's time. */
    List<LineEdge> takeEdges(long shift) {
        return inputs.takeEdges().stream()
                .map(edge -> new LineEdge(numbers.get(edge.gpio()), edge.high(), edge.nanos() + shift))
                .toList();
    }

    @Override
    public boolean read(int gpio) {
        return inputs.read(numbers.indexOf(gpio));
    }

    @Override
    public void drive(int gpio, boolean high) {
        Objects.requireNonNull(rows.get(gpio)).set(1, high ? 1 : 0);
    }
}
