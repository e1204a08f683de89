package dev.bezel.text;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A font's glyphs in a line of another height, on the same baseline. */
record RelinedGlyphs(GlyphSource source, int ascent, int height) implements GlyphSource {
    @Override
    public @Nullable Glyph glyph(int character) {
        Glyph glyph = source.glyph(character);
        return glyph == null ? null : glyph.moved(0, ascent - source.ascent());
    }

    @Override
    public IntStream characters() {
        return source.characters();
    }

    @Override
    public int overhang() {
        int lostAbove = source.ascent() - ascent;
        int lostBelow = source.height() - height - lostAbove;
        return source.overhang() + Math.max(0, Math.max(lostAbove, lostBelow));
    }

    @Override
    public boolean isSymbolic() {
        return source.isSymbolic();
    }

    @Override
    public boolean isSymbol(int character) {
        return source.isSymbol(character);
    }
}
