package dev.bezel.controllers.internal.parse;

import dev.bezel.input.PanelKey;
import java.util.Locale;
import java.util.Map;

/** Reads the names of keys, as wiring files and the command line spell them. */
public final class KeyNames {
    /** These signs separate keys, start a comment or mark an empty place, so each also has a word. */
    private static final Map<String, String> SIGNS = Map.of("minus", "-", "slash", "/", "comma", ",", "hash", "#");

    private KeyNames() {}

    /**
     * Returns the key for a name in any letter case, for one character, or for the word of a sign.
     *
     * @throws IllegalArgumentException with the forms that a name can have
     */
    public static PanelKey parse(String word) {
        return PanelKey.named(SIGNS.getOrDefault(word.toLowerCase(Locale.ROOT), word));
    }
}
