package dev.bezel.input;

import java.util.Locale;
import java.util.Optional;

/** The four keys that every widget knows. A panel may have {@linkplain NamedKey more}. */
public enum Key implements PanelKey {
    /** To the item above, or to a greater value. */
    UP,
    /** To the item below, or to a smaller value. */
    DOWN,
    /** Opens, runs or confirms. */
    SELECT,
    /** Cancels or leaves. */
    BACK;

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns this key itself. */
    @Override
    public Optional<Key> fallback() {
        return Optional.of(this);
    }
}
