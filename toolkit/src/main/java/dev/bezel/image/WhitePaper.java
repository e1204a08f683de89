package dev.bezel.image;

import dev.bezel.log.SafeLogger;
import java.io.IOException;

/** Gives the darkness of a picture's pixels as if it lay on white paper, and notices when that hides its shape. */
final class WhitePaper {
    static final int FULL = 255;

    private boolean sawClear;
    private boolean sawLight;
    private boolean sawDark;

    /** Converts a colour to its brightness, with the weights of ITU-R BT.601. */
    static int luma(int red, int green, int blue) {
        return (299 * red + 587 * green + 114 * blue) / 1000;
    }

    /** Returns the brightness of a palette's entry. The palette has a byte each for red, green and blue. */
    static int luma(byte[] palette, int index) throws IOException {
        if (3 * index + 2 >= palette.length) {
            throw new IOException("it uses a colour that its palette lacks. Save it again");
        }
        return luma(palette[3 * index] & 0xFF, palette[3 * index + 1] & 0xFF, palette[3 * index + 2] & 0xFF);
    }

    /** All three values go from 0 to {@link #FULL}. */
    int darkness(int light, int alpha) {
        boolean opaque = alpha > FULL / 2;
        sawClear |= !opaque;
        sawLight |= opaque && light > FULL / 2;
        sawDark |= opaque && light <= FULL / 2;
        return (FULL - light) * alpha / FULL;
    }

    /** Warns if the pixels form a light shape on a transparent background, with nothing dark, which comes out blank. */
    void warnIfBlank(String format) {
        if (sawClear && sawLight && !sawDark) {
            SafeLogger.of(GreyImage.class)
                    .log(
                            System.Logger.Level.WARNING,
                            "A " + format + " has only light and transparent dots, and only dark ones are ink. Invert"
                                    + " its colours");
        }
    }
}
