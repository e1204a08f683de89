package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the glyphs of a ROM's font: its own, then those that only the other ROMs have. */
final class RomGlyphs {
    /** A02 comes last because its accented capitals fill all eight rows and cannot be lifted. */
    private static final List<CharacterRom> LENDERS =
            List.of(CharacterRom.A00, CharacterRom.ST7066_0B, CharacterRom.A02);

    private RomGlyphs() {}

    static Map<Integer, Bitmap> of(CharacterRom rom) {
        Map<Integer, Bitmap> glyphs = new LinkedHashMap<>();
        addMissing(glyphs, rom, 0);
        for (CharacterRom lender : LENDERS) {
            addMissing(glyphs, lender, rom.topRow() - lender.topRow());
        }
        return glyphs;
    }

    private static void addMissing(Map<Integer, Bitmap> glyphs, CharacterRom rom, int drop) {
        for (String character : rom.characters()) {
            if (character.codePointCount(0, character.length()) == 1) {
                glyphs.computeIfAbsent(
                        character.codePointAt(0),
                        codePoint -> glyph(rom, rom.codeOf(character).orElseThrow(), drop));
            }
        }
    }

    /** Returns a glyph moved down by {@code drop} rows, unless that would push dots out of the cell. */
    private static Bitmap glyph(CharacterRom rom, int code, int drop) {
        Bitmap glyph = new Bitmap(CharacterRom.CELL);
        int shift = rom.row(code, drop < 0 ? 0 : glyph.height() - 1) == 0 ? drop : 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                if ((rom.row(code, y) & (0x10 >> x)) != 0) {
                    glyph.set(x, y + shift, true);
                }
            }
        }
        return glyph;
    }
}
