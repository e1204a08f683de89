package dev.bezel.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A font's glyphs at twice the size, each made when it is first used. */
final class DoubledGlyphs implements GlyphSource {
    private final GlyphSource small;
    private final Map<Integer, Glyph> made = new ConcurrentHashMap<>();

    DoubledGlyphs(GlyphSource small) {
        this.small = small;
    }

    @Override
    public int ascent() {
        return 2 * small.ascent();
    }

    @Override
    public int height() {
        return 2 * small.height();
    }

    @Override
    public @Nullable Glyph glyph(int character) {
        Glyph glyph = small.glyph(character);
        return glyph == null ? null : made.computeIfAbsent(character, key -> glyph.doubled());
    }

    @Override
    public IntStream characters() {
        return small.characters();
    }

    @Override
    public int overhang() {
        return 2 * small.overhang();
    }

    @Override
    public boolean isSymbolic() {
        return small.isSymbolic();
    }

    @Override
    public boolean isSymbol(int character) {
        return small.isSymbol(character);
    }
}
