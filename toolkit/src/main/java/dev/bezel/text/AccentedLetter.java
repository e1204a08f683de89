package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a drawn font's marks on its letters. Unlike in {@link Accents}, a letter keeps its full height. */
final class AccentedLetter {
    private static final char HORN = '\u031B';
    private static final char COMMA = '\u0326';
    private static final char CEDILLA = '\u0327';
    private static final char OGONEK = '\u0328';

    /** Unicode gives these Latvian letters a cedilla, but they are written with a comma. */
    private static final String WITH_COMMA = "ĢĶķĻļŅņŖŗ";

    /** A mark may always take this many rows above its letter, even if they lie above the line. */
    private static final int MARK_ROWS = 2;

    private AccentedLetter() {}

    /** Returns the blocks of Latin, Greek, Cyrillic and Vietnamese letters, in which marks are tried. */
    static IntStream candidates() {
        return IntStream.concat(IntStream.rangeClosed(0xC0, 0x4FF), IntStream.rangeClosed(0x1E00, 0x1EFF));
    }

    /** Returns a letter with its marks, or null if it has no marks or the font lacks one of its parts. */
    static @Nullable Glyph compose(int letter, DrawnGlyphs font) {
        if (letter > 0x4FF && (letter < 0x1E00 || letter > 0x1EFF)) {
            return null;
        }
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        if (parts.length() == 1) {
            return null;
        }
        // Decomposition puts the marks above a letter last. They are drawn as one, on the letter with its other marks.
        int firstAbove = parts.length();
        while (firstAbove > 1 && parts.charAt(firstAbove - 1) < HORN) {
            firstAbove--;
        }
        if (firstAbove < parts.length()) {
            return withMarksAbove(parts.substring(0, firstAbove), parts.substring(firstAbove), font);
        }
        int last = parts.length() - 1;
        char mark = parts.charAt(last) == CEDILLA && WITH_COMMA.indexOf(letter) >= 0 ? COMMA : parts.charAt(last);
        return withMarkBelow(parts.substring(0, last), mark, font);
    }

    private static @Nullable Glyph withMarksAbove(String parts, String marks, DrawnGlyphs font) {
        String dotless = parts.replace('i', 'ı').replace('і', 'ı').replace('j', 'ȷ');
        Glyph plain = font.glyph(dotless.charAt(0));
        Glyph base = glyphOf(dotless, font);
        Bitmap mark = plain == null ? null : font.mark(marks, plain.advance());
        if (plain == null || base == null || mark == null) {
            return null;
        }
        int gap = mark.height() < Math.max(MARK_ROWS, plain.top()) ? 1 : 0;
        return joined(base, mark, centred(mark, plain), plain.top() - gap - mark.height());
    }

    private static @Nullable Glyph withMarkBelow(String parts, char combining, DrawnGlyphs font) {
        Glyph plain = font.glyph(parts.charAt(0));
        Glyph base = glyphOf(parts, font);
        Bitmap mark = plain == null ? null : font.mark(String.valueOf(combining), plain.advance());
        if (plain == null || base == null || mark == null) {
            return null;
        }
        int x = combining == OGONEK ? Math.max(0, plain.advance() - mark.width()) : centred(mark, plain);
        return joined(base, mark, x, font.ascent());
    }

    private static @Nullable Glyph glyphOf(String parts, DrawnGlyphs font) {
        String letter = Normalizer.normalize(parts, Normalizer.Form.NFC);
        return letter.length() == 1 ? font.glyph(letter.charAt(0)) : null;
    }

    private static int centred(Bitmap mark, Glyph letter) {
        return Math.floorDiv(letter.advance() - mark.width(), 2);
    }

    /** Returns a letter with a mark at a place in the line. A mark that is wider than the letter widens the glyph. */
    private static Glyph joined(Glyph letter, Bitmap mark, int x, int y) {
        int left = Math.min(0, x);
        int top = Math.min(letter.top(), y);
        int right = Math.max(letter.advance(), x + mark.width());
        int bottom = Math.max(letter.top() + letter.dots().height(), y + mark.height());
        Bitmap both = new Bitmap(right - left, bottom - top);
        both.canvas().blit(letter.dots(), -left, letter.top() - top, Ink.SET);
        both.canvas().blit(mark, x - left, y - top, Ink.SET);
        Bitmap dots = Glyph.of(both).trimmed().dots();
        return new Glyph(dots, 0, top, dots.width());
    }
}
