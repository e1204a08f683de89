package dev.bezel.controllers.glass;

import dev.bezel.controllers.bus.Lamp;
import dev.bezel.display.Backlight;
import java.util.List;

/**
 * The colours of a module under its full, white light, each as {@code 0xRRGGBB}. They are impressions, not
 * measurements.
 *
 * @param background the glass between the dots
 * @param ink a dot that is on
 * @param colourLight whether its backlight has colours
 */
public record Look(int background, int ink, boolean colourLight) {
    public static final Look WHITE_ON_BLUE = new Look(0x1F45D8, 0xF0F5FF, false);
    public static final Look BLACK_ON_WHITE = new Look(0xE4EAEE, 0x14181F, false);
    public static final Look BLACK_ON_ANY_COLOUR = new Look(0xE4EAEE, 0x14181F, true);
    public static final Look BLUE_ON_GREY = new Look(0xB4C2BA, 0x1B2547, false);
    public static final Look BLACK_ON_GREEN = new Look(0xA9C52E, 0x1A2410, false);

    /** How much of its brightness a glass keeps in the light of the room alone. */
    private static final double ROOM_LIGHT = 0.25;

    /** Returns the colours under another light. */
    public Look under(Backlight light) {
        Backlight seen = colourLight ? light : light.withColour(Backlight.ON.rgb());
        return new Look(lit(background, seen), lit(ink, seen), colourLight);
    }

    private static int lit(int colour, Backlight light) {
        int lit = 0;
        int shift = 16;
        for (Lamp lamp : List.of(Lamp.RED, Lamp.GREEN, Lamp.BLUE)) {
            double brightness = ROOM_LIGHT + (1 - ROOM_LIGHT) * Math.sqrt(lamp.level(light)); // The eye is not linear.
            lit |= (int) Math.round(((colour >> shift) & 0xFF) * brightness) << shift;
            shift -= Byte.SIZE;
        }
        return lit;
    }
}
