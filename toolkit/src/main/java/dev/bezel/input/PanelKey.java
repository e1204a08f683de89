package dev.bezel.input;

import java.util.Optional;

/** Any key of a front panel: one of the four {@link Key}s that every widget knows, or a {@link NamedKey}. */
public sealed interface PanelKey extends Control permits Key, NamedKey {
    /** Returns the key with a name, such as {@code up}, {@code play} or {@code 7}. See {@link NamedKey}. */
    static PanelKey named(String name) {
        for (Key key : Key.values()) {
            if (key.id().equalsIgnoreCase(name)) {
                return key;
            }
        }
        return new NamedKey(name);
    }

    /** Returns the one of the four keys that this one acts as where nothing has a use for it, if any. */
    Optional<Key> fallback();
}
