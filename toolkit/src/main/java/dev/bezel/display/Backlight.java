package dev.bezel.display;

/**
 * The light behind a display. One that cannot dim is on above a level of 0.2, and one without colours
 * ignores them.
 *
 * @param level from 0 for off to 1 for full
 * @param rgb the colour as {@code 0xRRGGBB}
 */
public record Backlight(double level, int rgb) {
    /** Full and white. */
    public static final Backlight ON = new Backlight(1, 0xFFFFFF);
    /** Dark. */
    public static final Backlight OFF = ON.withLevel(0);

    /** Refuses a level outside 0 to 1, and a colour of more than 24 bits. */
    public Backlight {
        if (!(level >= 0 && level <= 1) || rgb >>> 24 != 0) {
            throw new IllegalArgumentException(
                    "A backlight has a level from 0 to 1 and a colour of the form 0xRRGGBB, not " + level + " and 0x"
                            + Integer.toHexString(rgb));
        }
    }

    /** Returns this colour at a level from 0 to 1. */
    public Backlight withLevel(double newLevel) {
        return new Backlight(newLevel, rgb);
    }

    /** Returns this level in a colour, as {@code 0xRRGGBB}. */
    public Backlight withRgb(int newRgb) {
        return new Backlight(level, newRgb);
    }
}
