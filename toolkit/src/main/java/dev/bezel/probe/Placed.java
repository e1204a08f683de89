package dev.bezel.probe;

import java.util.List;

/** A widget's place in the latest layout of one view. */
public interface Placed {
    Object widget();

    List<Placed> children();

    /** Tells whether any of the widget is on the display. */
    boolean hasRoom();

    /** Tells whether the widget itself takes the focus. */
    boolean takesFocus();

    /** Tells whether the focus can rest on the widget or inside it. */
    boolean isFocusable();

    /** Returns the index of the child that the focus is in, or would be in, or -1. */
    int chosen();

    void choose(int child);

    /** Tells whether the widget gives the focus to one child, and has no use for any key that could change that. */
    boolean fixesFocus();

    /** Tells whether the widget's own layout says which child has the focus. */
    boolean dictatesFocus();

    /** Returns the names of the keys that have actions bound to them on the widget. */
    List<String> boundKeys();

    /** Has the other views follow this one's focus. */
    void takeLead();
}
