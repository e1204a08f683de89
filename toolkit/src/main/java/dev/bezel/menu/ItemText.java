package dev.bezel.menu;

import dev.bezel.theme.Theme;

/**
 * The value of a menu row as text.
 *
 * @param active the part that is being edited; empty when none is
 */
record ItemText(String before, String active, String after) {
    static ItemText plain(String text) {
        return new ItemText(text, "", "");
    }

    static ItemText editing(String text) {
        return new ItemText("", text, "");
    }

    boolean isEditing() {
        return !active.isEmpty();
    }

    /** Returns the text up to the end of the marked part, which has to stay in view. */
    String throughActive(Theme theme) {
        return isEditing() ? before + theme.editing(active) : before;
    }

    String whole(Theme theme) {
        return throughActive(theme) + after;
    }
}
