package dev.bezel.controllers;

import dev.bezel.controllers.glass.Look;
import java.util.Map;
import java.util.TreeSet;

/** The three letters after the model in a Winstar part number: backlight, LCD mode and polarizer. */
final class WinstarCode {
    private static final int WHITE = 0xFFFFFF;

    /**
     * The colour of each backlight. B is a blue-green electroluminescent (EL) film, though one data sheet also uses it
     * for a blue LED. C is the three-colour LED.
     */
    private static final Map<Character, Integer> BACKLIGHTS = Map.ofEntries(
            Map.entry('N', WHITE),
            Map.entry('W', WHITE),
            Map.entry('F', WHITE),
            Map.entry('T', WHITE),
            Map.entry('C', WHITE),
            Map.entry('B', 0x70F0E8),
            Map.entry('D', 0x80FF9C),
            Map.entry('G', 0x60F060),
            Map.entry('Y', 0xD8FF48),
            Map.entry('A', 0xFFC030),
            Map.entry('O', 0xFF8C28),
            Map.entry('R', 0xFF4838));

    private static final Map<Character, Look> MODES = Map.of(
            'B', new Look(0xBCC2BA, 0x1C1E1C, Look.Lighting.PLAIN, 1),
            'N', new Look(0x22262A, 0xE4E8E4, Look.Lighting.PLAIN, 1),
            'G', Look.BLUE_ON_GREY,
            'Y', Look.BLACK_ON_GREEN,
            'M', Look.WHITE_ON_BLUE,
            'F', Look.BLACK_ON_WHITE,
            'T', new Look(0x101218, 0xF4F6FA, Look.Lighting.PLAIN, 1));

    /** The other polarizers, C, F, I and L, are transmissive. */
    private static final String REFLECTIVE = "ADGJ";

    private static final String TRANSFLECTIVE = "BEHK";

    private WinstarCode() {}

    /** Returns the look of a code such as {@code TMI}, or throws with the letters that the table has. */
    static Look look(String code) {
        char backlight = code.charAt(0);
        char polarizer = code.charAt(2);
        Integer light = BACKLIGHTS.get(backlight);
        Look mode = MODES.get(code.charAt(1));
        if (light == null || mode == null || polarizer < 'A' || polarizer > 'L') {
            throw new IllegalArgumentException("Winstar's naming table has no " + code + ". The backlight is one of "
                    + new TreeSet<>(BACKLIGHTS.keySet()) + ", the LCD mode one of " + new TreeSet<>(MODES.keySet())
                    + ", and the polarizer from A to L");
        }
        if (backlight == 'N' || REFLECTIVE.indexOf(polarizer) >= 0) {
            return new Look(mode.background(), mode.ink(), Look.Lighting.PLAIN, 1);
        }
        double roomLight =
                (TRANSFLECTIVE.indexOf(polarizer) >= 0 ? Look.BLACK_ON_WHITE : Look.WHITE_ON_BLUE).roomLight();
        return new Look(
                tint(mode.background(), light),
                tint(mode.ink(), light),
                backlight == 'C' ? Look.Lighting.RGB : Look.Lighting.PLAIN,
                roomLight);
    }

    private static int tint(int colour, int light) {
        int tinted = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            tinted |= ((colour >> shift & 0xFF) * (light >> shift & 0xFF) / 0xFF) << shift;
        }
        return tinted;
    }
}
