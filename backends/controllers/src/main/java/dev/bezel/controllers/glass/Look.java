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
 * @param roomLight how much of its brightness it keeps with the backlight off, from 0 to 1
 */
public record Look(int background, int ink, boolean colourLight, double roomLight) {
    public static final Look WHITE_ON_BLUE = new Look(0x1F45D8, 0xF0F5FF, false, 0.15);
    public static final Look BLACK_ON_WHITE = new Look(0xE4EAEE, 0x14181F, false, 0.3);
    public static final Look BLUE_ON_GREY = new Look(0xB4C2BA, 0x1B2547, false, 0.3);
    public static final Look BLACK_ON_GREEN = new Look(0xA9C52E, 0x1A2410, false, 0.3);

    /** Returns the colours under another light. */
    public Look under(Backlight light) {
        Backlight seen = colourLight ? light : light.withColour(Backlight.ON.rgb());
        return new Look(lit(background, seen), lit(ink, seen), colourLight, roomLight);
    }

    private int lit(int colour, Backlight light) {
        int lit = 0;
        int shift = 16;
        for (Lamp lamp : List.of(Lamp.RED, Lamp.GREEN, Lamp.BLUE)) {
            double brightness = roomLight + (1 - roomLight) * Math.sqrt(lamp.level(light)); // The eye is not linear.
            lit |= (int) Math.round(((colour >> shift) & 0xFF) * brightness) << shift;
            shift -= Byte.SIZE;
        }
        return lit;
    }
}
