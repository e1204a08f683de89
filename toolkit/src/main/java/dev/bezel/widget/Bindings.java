package dev.bezel.widget;

import dev.bezel.input.Control;
import dev.bezel.input.Gesture;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.state.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The actions that are bound to keys and knobs on one widget. */
final class Bindings {
    final Map<PanelKey, Runnable> taps = new LinkedHashMap<>(2);
    final Map<PanelKey, Map<Gesture, Runnable>> gestures = new LinkedHashMap<>(2);
    final Map<PanelKey, Value<String>> labels = new HashMap<>(2);
    final Map<Knob, IntConsumer> knobs = new LinkedHashMap<>(2);

    /** Runs the action for a key, and tells whether there is one. */
    boolean tap(PanelKey key) {
        Runnable action = taps.get(key);
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    /** Runs the action for a knob, and tells whether there is one. */
    boolean turn(Knob knob, int detents) {
        IntConsumer action = knobs.get(knob);
        if (action != null) {
            action.accept(detents);
        }
        return action != null;
    }

    Stream<Control> controls() {
        return Stream.of(taps.keySet(), gestures.keySet(), knobs.keySet()).flatMap(Set::stream);
    }
}
