package dev.bezel;

import dev.bezel.widget.Widget;

/** A front panel: its state, and the widgets that show it. */
@FunctionalInterface
public interface App {
    /** Returns the first screen. It is called once, on the thread that runs the UI. */
    Widget build(Ui ui);
}
