package dev.bezel.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A key other than the four {@link Key}s: a character, or a key that the app gives a name, such as play or F1.
 *
 * @param id one character, or a name of letters, digits and hyphens, whose letter case does not count
 */
public record NamedKey(String id) implements PanelKey {
    /** Where nothing has a use for it, it is back. */
    public static final NamedKey LEFT = new NamedKey("left");
    /** Where nothing has a use for it, it is select. */
    public static final NamedKey RIGHT = new NamedKey("right");
    /** Commits a whole edit. Elsewhere it is select. */
    public static final NamedKey ENTER = new NamedKey("enter");
    /** A keyboard's space bar. It types while a text is being typed, and elsewhere it is select. */
    public static final NamedKey SPACE = new NamedKey("space");
    /** Takes back a typed character. Elsewhere it is back. */
    public static final NamedKey BACKSPACE = new NamedKey("backspace");

    /** Refuses a name of another form, and the names of the four {@link Key}s. */
    public NamedKey {
        if (!isCharacter(id)) {
            id = id.toLowerCase(Locale.ROOT);
            if (!id.matches("[a-z0-9][a-z0-9-]{1,31}")) {
                throw new IllegalArgumentException("\"" + id + "\" cannot name a key. Use one character, or up to 32"
                        + " letters, digits and hyphens, such as play or f1");
            }
            if (id.matches("up|down|select|back")) {
                throw new IllegalArgumentException("That key is Key." + id.toUpperCase(Locale.ROOT));
            }
        }
    }

    /** Returns the key with a name, or the one that types a character. */
    public static NamedKey of(String name) {
        return new NamedKey(name);
    }

    /** Returns the keys that type a text. */
    public static List<NamedKey> typing(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(NamedKey::new)
                .toList();
    }

    /** Returns the character that this key types, if it is such a key. */
    public Optional<String> character() {
        return isCharacter(id) ? Optional.of(id) : Optional.empty();
    }

    @Override
    public Optional<Key> fallback() {
        return switch (id) {
            case "left", "backspace" -> Optional.of(Key.BACK);
            case "right", "enter", "space" -> Optional.of(Key.SELECT);
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return id;
    }

    private static boolean isCharacter(String id) {
        return id.codePointCount(0, id.length()) == 1 && !Character.isISOControl(id.codePointAt(0));
    }
}
