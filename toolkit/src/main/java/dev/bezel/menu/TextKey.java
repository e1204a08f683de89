package dev.bezel.menu;

import java.util.List;

/** An entry of an on-screen keyboard or of a wheel. */
sealed interface TextKey {
    /** It types a character. */
    record Glyph(String character) implements TextKey {}

    /** It brings up another group of characters, which {@code label} gives a taste of. */
    record Group(int index, String label) implements TextKey {}

    enum Command implements TextKey {
        /** Types a space, which as a glyph could not be seen. */
        SPACE,
        /** Moves the cursor to the left. */
        LEFT,
        /** Moves the cursor to the right. */
        RIGHT,
        /** Removes the character before the cursor. */
        DELETE,
        /** Commits the text. */
        DONE
    }

    static List<TextKey> glyphsOf(String characters) {
        return characters
                .codePoints()
                .<TextKey>mapToObj(character -> new Glyph(Character.toString(character)))
                .toList();
    }

    /** Returns the key that brings up a group, labelled with the group's first three characters. */
    static Group leadingTo(int index, List<String> groups) {
        String group = groups.get(index);
        return new Group(
                index,
                group.substring(0, group.offsetByCodePoints(0, Math.min(3, group.codePointCount(0, group.length())))));
    }
}
