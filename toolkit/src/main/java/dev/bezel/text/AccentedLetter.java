package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a drawn font's marks on its letters. Unlike in {@link Accents}, a letter keeps its full height. */
final class AccentedLetter {
    private static final int LAST_CYRILLIC = 0x45F;
    private static final int FIRST_WELSH = 0x1E80;
    private static final int LAST_VIETNAMESE = 0x1EF9;

    /** The combining characters up to this one go above their letter. */
    private static final char LAST_ABOVE = '\u0314';

    private static final String COMMA = "\u0326";
    private static final String OGONEK = "\u0328";

    /** Unicode gives these Latvian letters a cedilla, but they are written with a comma. */
    private static final String WITH_COMMA = "ĢĶķĻļŅņŖŗ";

    /** The rows that a line has above its capitals. A mark that needs them all touches a letter as tall as that. */
    private static final int MARK_ROWS = 2;

    private AccentedLetter() {}

    /** Returns every character that {@link #compose} may know. */
    static IntStream candidates() {
        return IntStream.rangeClosed(0, LAST_VIETNAMESE).filter(AccentedLetter::isCandidate);
    }

    /** Returns a letter with its marks, or null if it has no marks or the font lacks one of its parts. */
    static @Nullable Glyph compose(int letter, DrawnGlyphs font) {
        if (!isCandidate(letter)) {
            return null;
        }
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        if (parts.length() == 1) {
            return null;
        }
        // The last mark goes on the letter that has all the others. Two marks above come last, and are drawn as one.
        int last = parts.length() - 1;
        int split = last > 1 && parts.charAt(last - 1) <= LAST_ABOVE ? last - 1 : last;
        String marks = WITH_COMMA.indexOf(letter) >= 0 ? COMMA : parts.substring(split);
        return marked(parts.substring(0, split), marks, font);
    }

    private static @Nullable Glyph marked(String decomposed, String marks, DrawnGlyphs font) {
        boolean above = marks.charAt(0) <= LAST_ABOVE;
        String rest = above ? dotless(decomposed) : decomposed;
        Glyph plain = font.glyph(rest.charAt(0));
        Glyph base = font.glyph(Normalizer.normalize(rest, Normalizer.Form.NFC).charAt(0));
        if (plain == null || base == null) {
            return null;
        }
        Bitmap mark = font.mark(marks, plain.advance());
        if (mark == null) {
            return null;
        }
        int spare = plain.advance() - mark.width();
        int x = marks.equals(OGONEK) ? Math.max(0, spare) : Math.floorDiv(spare, 2);
        int gap = mark.height() < MARK_ROWS || plain.top() > MARK_ROWS ? 1 : 0;
        Glyph both = joined(base, mark, x, above ? plain.top() - gap - mark.height() : font.ascent());
        // Stacked marks are high enough to hang over their neighbours. A single one makes room for itself.
        return marks.length() > 1 ? both : widened(both);
    }

    private static boolean isCandidate(int letter) {
        return letter <= LAST_CYRILLIC || (letter >= FIRST_WELSH && letter <= LAST_VIETNAMESE);
    }

    private static String dotless(String letter) {
        return letter.replace('i', 'ı').replace('і', 'ı').replace('j', 'ȷ');
    }

    /** Returns a letter with a mark at a place in the line. */
    private static Glyph joined(Glyph letter, Bitmap mark, int x, int y) {
        int left = Math.min(0, x);
        int top = Math.min(letter.top(), y);
        int right = Math.max(letter.advance(), x + mark.width());
        int bottom = Math.max(letter.top() + letter.dots().height(), y + mark.height());
        Bitmap both = new Bitmap(right - left, bottom - top);
        both.canvas().blit(letter.dots(), -left, letter.top() - top, Ink.SET);
        both.canvas().blit(mark, x - left, y - top, Ink.SET);
        return new Glyph(both, left, top, letter.advance());
    }

    private static Glyph widened(Glyph glyph) {
        Bitmap dots = glyph.trimmed().dots();
        return new Glyph(dots, 0, glyph.top(), dots.width());
    }
}
