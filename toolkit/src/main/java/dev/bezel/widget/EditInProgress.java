package dev.bezel.widget;

/** What a widget is editing just now. Soft keys follow that, and a terminal passes all letters on to a text. */
public enum EditInProgress {
    /** Nothing. */
    NONE,
    /** A value, such as a number. {@code NamedKey.ENTER} commits it and back discards it. */
    VALUE,
    /** A value that takes letters. */
    TEXT
}
