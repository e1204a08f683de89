package dev.bezel.input;

/** Something on a front panel that a hand can work: a key or a knob. */
public sealed interface Control permits PanelKey, Knob {
    /** Returns the name that a wiring file and {@code --keys} use for it. */
    String id();
}
