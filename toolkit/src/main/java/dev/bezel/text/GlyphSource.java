package dev.bezel.text;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The glyphs of a font, which it may make only when they are first asked for. Thread-safe. */
interface GlyphSource {
    /** Returns the number of rows from the top of a line down to its baseline. */
    int ascent();

    /** Returns the number of rows in a line. */
    int height();

    /** Returns a character's glyph, or null if there is none. */
    @Nullable
    Glyph glyph(int character);

    /** Returns each character that has a glyph once, in any order. */
    IntStream characters();

    /**
     * Tells whether the codes are mere numbers, as in a font of icons. Each glyph is then drawn as it is, even one with
     * the code of a control character, a space or a soft hyphen.
     */
    default boolean isSymbolic() {
        return false;
    }

    /** Tells whether a character's glyph comes from a {@linkplain #isSymbolic symbolic} font. */
    default boolean isSymbol(int character) {
        return isSymbolic();
    }

    /** Returns how far a glyph's dots can lie outside its advance or its line. Too much only costs repainting. */
    default int overhang() {
        return height();
    }
}
