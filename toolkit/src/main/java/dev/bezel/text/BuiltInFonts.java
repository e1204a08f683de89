package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The fonts that come with Bezel, each made when it is first used. */
final class BuiltInFonts {
    private static final int CAPITAL_ROWS = 7;
    private static final Map<CharacterRom, Font> OF_ROMS = new ConcurrentHashMap<>();

    private BuiltInFonts() {}

    static Font of(CharacterRom rom) {
        return OF_ROMS.computeIfAbsent(rom, key -> {
            Map<Integer, Glyph> glyphs = new HashMap<>();
            RomGlyphs.of(key).forEach((character, dots) -> glyphs.put(character, Glyph.of(dots)));
            return new Font(new GlyphMap(glyphs, CAPITAL_ROWS + key.topRow(), CharacterRom.CELL.height()), 0);
        });
    }

    static final class Proportional {
        static final Font FONT = new Font(new GlyphMap(glyphs(), CAPITAL_ROWS, CharacterRom.CELL.height()), 1);

        private Proportional() {}

        /** All digits get the same width, so that a changing number does not jitter. */
        private static Map<Integer, Glyph> glyphs() {
            Map<Integer, Bitmap> pictures = RomGlyphs.of(CharacterRom.ST7066_0A);
            GlyphSheet.read("narrow.glyphs", pictures);
            pictures.put((int) ' ', new Bitmap(2, CharacterRom.CELL.height()));
            Map<Integer, Glyph> glyphs = new HashMap<>();
            pictures.forEach((character, dots) -> glyphs.put(
                    character,
                    Character.isDigit(character)
                            ? Glyph.of(dots)
                            : Glyph.of(dots).trimmed()));
            return glyphs;
        }
    }

    static final class Large {
        static final Font FONT = Proportional.FONT.doubled();

        private Large() {}
    }

    static final class Small {
        static final Font FONT = new Font(new DrawnGlyphs("small.font", 5, 6), 1);

        private Small() {}
    }

    static final class Text {
        static final Font FONT = new Font(new DrawnGlyphs("text.font", 9, 11), 1);

        private Text() {}
    }

    static final class Bold {
        static final Font FONT = new Font(new DrawnGlyphs("bold.font", 9, 11), 1);

        private Bold() {}
    }
}
