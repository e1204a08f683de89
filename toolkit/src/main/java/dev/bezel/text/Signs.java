package dev.bezel.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The signs that Bezel's own widgets print, for a font that lacks them. */
final class Signs {
    private static final String SIGNS = "↵←→↑↓↕°…[]()>#*_|";

    private Signs() {}

    /** Returns a sign in about the size of a font and on its baseline, or null if the character is none. */
    static @Nullable Glyph glyph(int character, GlyphSource font, int spacing) {
        if (SIGNS.indexOf(character) < 0) {
            return null;
        }
        Font source = font.ascent() >= Font.large().ascent() ? Font.large() : Font.proportional();
        Glyph sign = Objects.requireNonNull(source.glyphs().glyph(character));
        int drop = font.ascent() - source.ascent();
        // A degree sign belongs near the top of the line, however high that is.
        return sign.moved(0, character == '°' ? Math.max(0, drop / 2) : drop).respaced(source.spacing(), spacing);
    }
}
