package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the 5x8 glyphs for a ROM's font. The ROM's own come first. Characters that it lacks are taken from the other
 * ROMs or from Bezel's own drawings, or made by adding an accent to a letter.
 */
final class RomGlyphs {
    private RomGlyphs() {}

    /** Read only when a ROM lacks a character. */
    private static final class Extra {
        static final GlyphSheet SHEET = new GlyphSheet("extra.glyphs");

        private Extra() {}
    }

    static @Nullable Bitmap picture(CharacterRom rom, int character) {
        Bitmap own = own(rom, character);
        if (own != null) {
            return own;
        }
        Bitmap plain = plain(character);
        Bitmap other = plain != null ? plain : Accents.composed(character, RomGlyphs::plain);
        return other == null ? null : moved(other, rom.topRow());
    }

    /** Returns every character that may have a picture, some more than once. */
    static IntStream candidates() {
        IntStream inRoms = Stream.of(CharacterRom.values())
                .flatMap(rom -> rom.characters().stream())
                .mapToInt(character -> character.codePointAt(0));
        return IntStream.concat(inRoms, IntStream.concat(Extra.SHEET.characters(), Accents.candidates()));
    }

    /** Returns a glyph that is drawn somewhere, placed so that capitals fill rows 0 to 6. */
    private static @Nullable Bitmap plain(int asked) {
        int character = Extra.SHEET.lenderOf(asked);
        Bitmap glyph = Extra.SHEET.picture(character);
        glyph = glyph != null ? glyph : own(CharacterRom.ST7066_0A, character);
        glyph = glyph != null ? glyph : own(CharacterRom.ST7066_0B, character);
        if (glyph != null) {
            return glyph;
        }
        // A02's letters sit one row lower, so they are moved up. Its accented capitals fill all eight rows and cannot
        // move, so its accented letters are left out: those that Accents composes look better.
        Bitmap low = own(CharacterRom.A02, character);
        return low == null || isAccented(character) ? null : moved(low, -CharacterRom.A02.topRow());
    }

    private static boolean isAccented(int character) {
        return Character.isLetter(character)
                && !Normalizer.isNormalized(Character.toString(character), Normalizer.Form.NFD);
    }

    private static @Nullable Bitmap own(CharacterRom rom, int character) {
        OptionalInt code = rom.codeOf(Character.toString(character));
        return code.isPresent() ? glyph(rom, code.getAsInt()) : null;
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
