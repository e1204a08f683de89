package dev.bezel.input;

import java.util.Locale;

/**
 * A rotary encoder.
 *
 * @param id a name of letters, digits and hyphens, whose letter case does not count
 */
public record Knob(String id) implements Control {
    /** The knob that works the menus. To a widget it is {@link Key#DOWN} when turned clockwise, and else up. */
    public static final Knob MAIN = new Knob("main");

    /** Refuses a name of another form. */
    public Knob {
        id = id.toLowerCase(Locale.ROOT);
        if (!id.matches("[a-z0-9][a-z0-9-]{0,31}")) {
            throw new IllegalArgumentException(
                    "\"" + id + "\" cannot name a knob. Use up to 32 letters, digits and hyphens, such as volume");
        }
    }

    /** Returns the knob with a name. */
    public static Knob of(String name) {
        return new Knob(name);
    }

    @Override
    public String toString() {
        return id;
    }
}
