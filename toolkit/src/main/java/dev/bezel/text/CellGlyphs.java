package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The glyphs of a font that is made from the 5x8 ones, each when it is first used. */
final class CellGlyphs implements GlyphSource {
    private static final int CAPITAL_ROWS = 7;

    private final CharacterRom rom;
    private final boolean proportional;
    private final Map<Integer, Glyph> made = new ConcurrentHashMap<>();

    /** Read only when the proportional font draws something. */
    private static final class Narrow {
        static final GlyphSheet SHEET = new GlyphSheet("narrow.glyphs");

        private Narrow() {}
    }

    CellGlyphs(CharacterRom rom, boolean proportional) {
        this.rom = rom;
        this.proportional = proportional;
    }

    @Override
    public int ascent() {
        return CAPITAL_ROWS + rom.topRow();
    }

    @Override
    public int height() {
        return CharacterRom.CELL.height();
    }

    @Override
    public @Nullable Glyph glyph(int character) {
        Glyph glyph = made.get(character);
        if (glyph == null) {
            glyph = proportional ? narrow(character) : whole(RomGlyphs.picture(rom, character));
            if (glyph != null) {
                made.put(character, glyph);
            }
        }
        return glyph;
    }

    @Override
    public IntStream characters() {
        IntStream own = proportional ? Narrow.SHEET.characters() : IntStream.empty();
        return IntStream.concat(RomGlyphs.candidates(), own).distinct().filter(character -> glyph(character) != null);
    }

    @Override
    public int overhang() {
        return 0;
    }

    /** All digits keep the same width, so that a changing number does not jitter. */
    private @Nullable Glyph narrow(int character) {
        if (character == ' ') {
            return Glyph.of(new Bitmap(2, height()));
        }
        int lender = Narrow.SHEET.lenderOf(character);
        Bitmap own = Narrow.SHEET.picture(lender);
        Glyph glyph = whole(own != null ? own : RomGlyphs.picture(rom, lender));
        return glyph == null || Character.isDigit(character) ? glyph : glyph.trimmed();
    }

    private static @Nullable Glyph whole(@Nullable Bitmap dots) {
        return dots == null ? null : Glyph.of(dots);
    }
}
