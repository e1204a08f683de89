package dev.bezel.controllers.glass;

/**
 * The colours of a module, each as {@code 0xRRGGBB}. They are impressions, not measurements.
 *
 * @param background the lit glass between the dots
 * @param ink a dot that is on
 */
public record Look(int background, int ink) {
    public static final Look WHITE_ON_BLUE = new Look(0x1F45D8, 0xF0F5FF);
    public static final Look BLACK_ON_WHITE = new Look(0xE4EAEE, 0x14181F);
    public static final Look BLUE_ON_GREY = new Look(0xB4C2BA, 0x1B2547);
    public static final Look BLACK_ON_GREEN = new Look(0xA9C52E, 0x1A2410);
}
