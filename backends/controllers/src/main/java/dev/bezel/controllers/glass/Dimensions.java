package dev.bezel.controllers.glass;

/**
 * The measures of a glass with square dots, in millimetres.
 *
 * @param dot the width of a dot
 * @param pitch from one dot to the next
 * @param characterGap what a character module adds to the pitch between two characters
 * @param viewWidth the width of the viewing area. If the dots do not fit into it, a margin of four dots is used instead
 */
public record Dimensions(double dot, double pitch, double characterGap, double viewWidth, double viewHeight) {
    /** For a module with no drawing at hand. */
    public static final Dimensions TYPICAL = new Dimensions(0.55, 0.60, 0.60, 0, 0);

    /** Refuses a dot that is not from above 0 to the pitch, and a negative gap. */
    public Dimensions {
        if (!(dot > 0 && pitch >= dot && characterGap >= 0)) {
            throw new IllegalArgumentException("A dot must be wider than 0 and at most the pitch, and a gap 0 or more");
        }
    }

    /** Returns these measures for the glass on its side. */
    public Dimensions turned() {
        return new Dimensions(dot, pitch, characterGap, /* viewWidth= */ viewHeight, /* viewHeight= */ viewWidth);
    }
}
