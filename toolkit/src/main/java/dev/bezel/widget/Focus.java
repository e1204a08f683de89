package dev.bezel.widget;

/** Whether a widget takes the focus, and so the keys. */
public enum Focus {
    /** It does not, though one inside it may. */
    NONE,
    /** It does, and the theme keeps room around it and marks it, as for a button. */
    MARKED,
    /** It does, and shows that in its own way, as a menu does. */
    UNMARKED
}
