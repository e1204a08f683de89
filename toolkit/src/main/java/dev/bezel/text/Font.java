package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Draws a line of text. Any string is safe: a character without a glyph shows as a hatched box, and a control
 * character as a space. Immutable.
 */
public final class Font {
    private static final Map<CharacterRom, Font> ROM_FONTS = new ConcurrentHashMap<>();
    private static final Bitmap REPLACEMENT = Bitmap.parse("""
            #####
            #.#.#
            ##.##
            #.#.#
            ##.##
            #.#.#
            #####
            .....
            """);

    private final Map<Integer, Bitmap> glyphs;
    private final int spacing;

    private Font(Map<Integer, Bitmap> glyphs, int spacing) {
        this.glyphs = glyphs;
        this.spacing = spacing;
    }

    /**
     * Returns the 5x8 font of a character ROM, with no space between glyphs. It borrows the characters that this ROM
     * lacks from the other ROMs.
     */
    public static Font of(CharacterRom rom) {
        return ROM_FONTS.computeIfAbsent(rom, key -> new Font(RomGlyphs.of(key), 0));
    }

    /** Returns this font with {@code dots} blank columns between glyphs. */
    public Font withSpacing(int dots) {
        if (dots < 0) {
            throw new IllegalArgumentException("Spacing cannot be negative: " + dots);
        }
        return new Font(glyphs, dots);
    }

    /** Returns the height of a line in dots. */
    public int height() {
        return REPLACEMENT.height();
    }

    /** Returns the width of {@code text} in dots. */
    public int width(String text) {
        int width = 0;
        for (Bitmap glyph : glyphsOf(text)) {
            width += glyph.width() + spacing;
        }
        return Math.max(0, width - spacing);
    }

    /** Draws {@code text} from its top left corner, up to the last glyph that fits the canvas's width whole. */
    public void draw(Canvas canvas, String text, int x, int y, Ink ink) {
        int left = x;
        for (Bitmap glyph : glyphsOf(text)) {
            if (left + glyph.width() > canvas.width()) {
                return;
            }
            canvas.blit(glyph, left, y, ink);
            left += glyph.width() + spacing;
        }
    }

    /** Returns the characters that have a glyph. */
    public Stream<String> characters() {
        return glyphs.keySet().stream().map(Character::toString);
    }

    /** Returns the character whose glyph is exactly {@code picture}. Of several, it is the one with the lowest code. */
    public Optional<String> recognize(Bitmap picture) {
        return glyphs.entrySet().stream()
                .filter(entry -> entry.getValue().equals(picture))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder())
                .map(Character::toString);
    }

    private List<Bitmap> glyphsOf(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        List<Bitmap> line = new ArrayList<>(composed.length());
        for (int i = 0; i < composed.length(); i = composed.offsetByCodePoints(i, 1)) {
            int codePoint = composed.codePointAt(i);
            boolean blank = Character.isISOControl(codePoint) || Character.isSpaceChar(codePoint);
            line.add(glyphs.getOrDefault(blank ? ' ' : codePoint, REPLACEMENT));
        }
        return line;
    }
}
