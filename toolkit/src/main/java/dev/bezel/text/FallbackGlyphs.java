package dev.bezel.text;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The glyphs of one font, and where it lacks one, those of another. A line has room for both on one baseline. */
record FallbackGlyphs(GlyphSource first, int firstSpacing, GlyphSource second, int secondSpacing)
        implements GlyphSource {
    @Override
    public int ascent() {
        return Math.max(first.ascent(), second.ascent());
    }

    @Override
    public int height() {
        return ascent() + Math.max(first.height() - first.ascent(), second.height() - second.ascent());
    }

    @Override
    public @Nullable Glyph glyph(int character) {
        Glyph own = first.glyph(character);
        if (own != null) {
            return own.moved(0, ascent() - first.ascent());
        }
        Glyph other = second.glyph(character);
        return other == null ? null : other.moved(0, ascent() - second.ascent()).respaced(secondSpacing, firstSpacing);
    }

    @Override
    public IntStream characters() {
        return IntStream.concat(first.characters(), second.characters()).distinct();
    }

    @Override
    public int overhang() {
        return Math.max(first.overhang(), second.overhang()) + Math.max(0, firstSpacing - secondSpacing);
    }

    @Override
    public boolean isSymbol(int character) {
        return (first.glyph(character) != null ? first : second).isSymbol(character);
    }
}
