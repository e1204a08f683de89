package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/**
 * Gathers the 5x8 glyphs for a ROM's font. The ROM's own come first. Characters that it lacks are taken from the other
 * ROMs or from Bezel's own drawings, or made by adding an accent to a letter.
 */
final class RomGlyphs {
    /** Every 5x8 glyph that Bezel has, placed so that capitals fill rows 0 to 6. */
    private static final Map<Integer, Bitmap> ALL = all();

    private RomGlyphs() {}

    static Map<Integer, Bitmap> of(CharacterRom rom) {
        Map<Integer, Bitmap> glyphs = own(rom);
        ALL.forEach((character, glyph) -> glyphs.putIfAbsent(character, moved(glyph, rom.topRow())));
        return glyphs;
    }

    private static Map<Integer, Bitmap> all() {
        Map<Integer, Bitmap> glyphs = own(CharacterRom.ST7066_0A);
        own(CharacterRom.ST7066_0B).forEach(glyphs::putIfAbsent);
        // A02's letters sit one row lower, so they are moved up. Its accented capitals fill all eight rows and cannot
        // move, so its accented letters are left out: those that Accents composes look better.
        own(CharacterRom.A02).forEach((character, glyph) -> {
            if (Normalizer.isNormalized(Character.toString(character), Normalizer.Form.NFD)) {
                glyphs.putIfAbsent(character, moved(glyph, -CharacterRom.A02.topRow()));
            }
        });
        GlyphSheet.read("extra.glyphs", glyphs);
        Accents.addTo(glyphs);
        return glyphs;
    }

    private static Map<Integer, Bitmap> own(CharacterRom rom) {
        Map<Integer, Bitmap> glyphs = new HashMap<>();
        for (String character : rom.characters()) {
            if (character.codePointCount(0, character.length()) == 1) {
                glyphs.put(
                        character.codePointAt(0),
                        glyph(rom, rom.codeOf(character).orElseThrow()));
            }
        }
        return glyphs;
    }

    private static Bitmap glyph(CharacterRom rom, int code) {
        Bitmap glyph = new Bitmap(CharacterRom.CELL);
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                glyph.set(x, y, (rom.row(code, y) & (0x10 >> x)) != 0);
            }
        }
        return glyph;
    }

    /** Returns a glyph moved down by a row or up by one, unless that would push dots out of the cell. */
    private static Bitmap moved(Bitmap glyph, int drop) {
        if (drop == 0 || glyph.dots(0, drop < 0 ? 0 : glyph.height() - 1, glyph.width()) != 0) {
            return glyph;
        }
        Bitmap moved = new Bitmap(glyph.size());
        moved.canvas().blit(glyph, 0, drop, Ink.SET);
        return moved;
    }
}
