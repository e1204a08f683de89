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
 * @param roomLight how much of its brightness it keeps with the backlight off, from 0 to 1
 */
public record Look(int background, int ink, Lighting lighting, double roomLight) {
    /** A negative LCD. */
    public static final Look WHITE_ON_BLUE = new Look(0x1F45D8, 0xF0F5FF, Lighting.PLAIN, 0.15);

    /** An FSTN LCD. */
    public static final Look BLACK_ON_WHITE = new Look(0xE4EAEE, 0x14181F, Lighting.PLAIN, 0.3);

    /** A grey STN LCD. */
    public static final Look BLUE_ON_GREY = new Look(0xB4C2BA, 0x1B2547, Lighting.PLAIN, 0.3);

    /** A yellow-green STN LCD. */
    public static final Look BLACK_ON_GREEN = new Look(0xA9C52E, 0x1A2410, Lighting.PLAIN, 0.3);

    private static final int BLACK = 0x050608;

    /** Where a module's light comes from. */
    public enum Lighting {
        /** A backlight of one colour, or the room. */
        PLAIN,
        /** A backlight whose colour can be set. */
        RGB,
        /** The dots themselves, as on an OLED. */
        GLOWING
    }

    /** Returns an OLED with dots of one colour. */
    public static Look oled(int ink) {
        return new Look(BLACK, ink, Lighting.GLOWING, 1);
    }

    /** Tells whether the ink is lighter than the background, as on negative glass and on an OLED. */
    public boolean hasLightInk() {
        return luma(ink) > luma(background);
    }

    /** Returns the colours under another light, and at a contrast from 0 to 100 where 50 is right. */
    public Look under(Backlight light, int contrast) {
        Backlight seen = lighting == Lighting.RGB ? light : light.withRgb(Backlight.ON.rgb());
        int faded = mix(background, ink, (int) (20 + 80 * Math.sqrt(Math.min(1, contrast / 50.0))));
        int darkened = lighting == Lighting.GLOWING ? background : mix(background, ink, Math.max(0, contrast - 50));
        return new Look(lit(darkened, seen), lit(faded, seen), lighting, roomLight);
    }

    /** Returns the colour that is {@code percent} of the way from one to another. */
    static int mix(int from, int to, int percent) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int channel = ((from >> shift & 0xFF) * (100 - percent) + (to >> shift & 0xFF) * percent) / 100;
            mixed |= channel << shift;
        }
        return mixed;
    }

    /** Weighs the channels by how bright they look, as ITU-R BT.601 does. */
    private static int luma(int colour) {
        return 299 * (colour >> 16 & 0xFF) + 587 * (colour >> 8 & 0xFF) + 114 * (colour & 0xFF);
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
