package dev.bezel.preview;

import dev.bezel.input.Keys;
import dev.bezel.input.PanelKey;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Remembers which of the panel's keys the window holds down, and what holds each: a key of the keyboard or a button. It
 * lives on JavaFX's thread.
 */
final class HeldKeys {
    private final Keys keys;
    private final Map<Object, PanelKey> byHolder = new HashMap<>();

    HeldKeys(Keys keys) {
        this.keys = keys;
    }

    /** A keyboard repeats a held key, and after Shift has changed it does so with another character. */
    void hold(Object holder, PanelKey key) {
        if (!key.equals(byHolder.get(holder))) {
            release(holder);
            byHolder.put(holder, key);
            keys.hold(key);
        }
    }

    /** Tells whether {@code holder} held a key. */
    boolean release(Object holder) {
        PanelKey key = byHolder.remove(holder);
        if (key != null) {
            keys.release(key);
        }
        return key != null;
    }

    void releaseEach(Predicate<PanelKey> wanted) {
        for (Map.Entry<Object, PanelKey> held : Map.copyOf(byHolder).entrySet()) {
            if (wanted.test(held.getValue())) {
                release(held.getKey());
            }
        }
    }
}
