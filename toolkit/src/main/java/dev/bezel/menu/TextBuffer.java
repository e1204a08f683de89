package dev.bezel.menu;

/** A text being edited, in the two parts on either side of its cursor. Immutable. */
record TextBuffer(String before, String after, int maxLength) {
    /** Puts the cursor at the end. */
    static TextBuffer of(String text, int maxLength) {
        return new TextBuffer(text, "", maxLength);
    }

    String text() {
        return before + after;
    }

    boolean isFull() {
        return text().codePointCount(0, text().length()) >= maxLength;
    }

    TextBuffer inserted(String character) {
        return new TextBuffer(before + character, after, maxLength);
    }

    /** Removes the character before the cursor. */
    TextBuffer deleted() {
        return new TextBuffer(left().before, after, maxLength);
    }

    TextBuffer left() {
        int cut = before.isEmpty() ? 0 : before.offsetByCodePoints(before.length(), -1);
        return new TextBuffer(before.substring(0, cut), before.substring(cut) + after, maxLength);
    }

    TextBuffer right() {
        int cut = after.isEmpty() ? 0 : after.offsetByCodePoints(0, 1);
        return new TextBuffer(before + after.substring(0, cut), after.substring(cut), maxLength);
    }

    /** Returns this text as stars. The character before the cursor can stay readable, to check what was picked. */
    TextBuffer masked(boolean showLast) {
        String hidden = showLast ? left().before : before;
        return new TextBuffer(stars(hidden) + before.substring(hidden.length()), stars(after), maxLength);
    }

    private static String stars(String text) {
        return "*".repeat(text.codePointCount(0, text.length()));
    }
}
