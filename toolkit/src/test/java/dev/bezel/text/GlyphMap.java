package dev.bezel.text;

import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Glyphs that are all in memory. */
record GlyphMap(Map<Integer, Glyph> glyphs, int ascent, int height) implements GlyphSource {
    @Override
    public @Nullable Glyph glyph(int character) {
        return glyphs.get(character);
    }

    @Override
    public IntStream characters() {
        return glyphs.keySet().stream().mapToInt(Integer::intValue);
    }

    @Override
    public int overhang() {
        int most = 0;
        for (Glyph glyph : glyphs.values()) {
            int sideways = Math.max(-glyph.left(), glyph.left() + glyph.dots().width() - glyph.advance());
            int upOrDown = Math.max(-glyph.top(), glyph.top() + glyph.dots().height() - height);
            most = Math.max(most, Math.max(sideways, upOrDown));
        }
        return most;
    }
}
