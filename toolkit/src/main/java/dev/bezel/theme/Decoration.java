package dev.bezel.theme;

/** What a theme draws around content. */
public enum Decoration {
    /** The heading of a screen. */
    TITLE,
    /** The line at the bottom of a screen. */
    STATUS_BAR,
    /** A dialog or a toast, which hides what is behind it. */
    POPUP,
    /** The axes of a chart. */
    AXES,
    /** The mark on the widget that has the focus. Every widget that can take the focus keeps room for it. */
    FOCUS
}
