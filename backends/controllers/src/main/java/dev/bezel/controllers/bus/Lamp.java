package dev.bezel.controllers.bus;

import dev.bezel.display.Backlight;

/** One of the lights behind a module: the only one, or one of three colours. */
public enum Lamp {
    /** The only lamp, whatever its own colour. It follows the level alone. */
    WHITE,
    /** The red one of three. */
    RED,
    /** The green one of three. */
    GREEN,
    /** The blue one of three. */
    BLUE;

    private static final double SWITCHING_LEVEL = 0.2;

    /** Returns how bright this lamp should be, from 0 to 1. */
    public double level(Backlight backlight) {
        int channel =
                switch (this) {
                    case WHITE -> 0xFF;
                    case RED -> backlight.rgb() >> 16;
                    case GREEN -> (backlight.rgb() >> 8) & 0xFF;
                    case BLUE -> backlight.rgb() & 0xFF;
                };
        return backlight.level() * channel / 0xFF;
    }

    /** Tells whether this lamp should be on, if it cannot be dimmed. */
    public boolean isOn(Backlight backlight) {
        return level(backlight) > SWITCHING_LEVEL;
    }
}
