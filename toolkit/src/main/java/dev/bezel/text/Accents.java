package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes 5x8 accented letters from their base letters. */
final class Accents {
    /** The dots of each combining mark that goes in the two rows above a letter. */
    private static final Map<Character, String> ABOVE = Map.ofEntries(
            Map.entry('\u0300', ".#...\n..#.."), // Grave.
            Map.entry('\u0301', "...#.\n..#.."), // Acute.
            Map.entry('\u0302', "..#..\n.#.#."), // Circumflex.
            Map.entry('\u0303', ".##.#\n#..#."), // Tilde.
            Map.entry('\u0304', ".###.\n....."), // Macron.
            Map.entry('\u0306', "#...#\n.###."), // Breve.
            Map.entry('\u0307', "..#..\n....."), // Dot.
            Map.entry('\u0308', ".#.#.\n....."), // Diaeresis.
            Map.entry('\u030A', ".###.\n.#.#."), // Ring.
            Map.entry('\u030B', ".#..#\n#..#."), // Double acute.
            Map.entry('\u030C', ".#.#.\n..#..")); // Caron.

    /** The dots of each mark that goes in the one row below a letter: a comma, a cedilla and an ogonek. */
    private static final Map<Character, String> BELOW = Map.of('\u0326', "..#..", '\u0327', ".##..", '\u0328', "...##");

    private static final Map<Character, Character> DOTLESS = Map.of('i', 'ı', 'і', 'ı', 'j', 'ȷ');
    private static final int FIRST_LETTER = 0xC0;
    private static final int LAST_CYRILLIC = 0x4FF;
    private static final int ACCENT_ROWS = 2;
    private static final int LETTER_ROWS = 7;

    private Accents() {}

    /** Returns the Latin, Greek and Cyrillic letters, among which are those that can be composed. */
    static IntStream candidates() {
        return IntStream.rangeClosed(FIRST_LETTER, LAST_CYRILLIC);
    }

    /** Returns a letter made from one that {@code plain} gives and from accents, or null if that cannot be done. */
    static @Nullable Bitmap composed(int letter, IntFunction<@Nullable Bitmap> plain) {
        if (letter < FIRST_LETTER || letter > LAST_CYRILLIC) {
            return null;
        }
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        boolean above = false;
        for (int i = 1; i < parts.length(); i++) {
            above |= ABOVE.containsKey(parts.charAt(i));
            if (!ABOVE.containsKey(parts.charAt(i)) && !BELOW.containsKey(parts.charAt(i))) {
                return null;
            }
        }
        char first = parts.charAt(0);
        Bitmap base = parts.length() == 1 ? null : plain.apply(above ? DOTLESS.getOrDefault(first, first) : first);
        return base == null ? null : marked(above ? lowered(base) : base, parts.substring(1));
    }

    private static Bitmap marked(Bitmap glyph, String marks) {
        for (int i = 0; i < marks.length(); i++) {
            String above = ABOVE.get(marks.charAt(i));
            String rows = above != null ? above : BELOW.getOrDefault(marks.charAt(i), "");
            glyph.canvas().blit(Bitmap.of(rows.split("\n", -1)), 0, above != null ? 0 : LETTER_ROWS, Ink.SET);
        }
        return glyph;
    }

    /**
     * Shrinks a letter by two rows to make room for an accent. It drops the rows that matter least to the shape: blank
     * ones at the top first, and then those that are most like a neighbouring row.
     */
    private static Bitmap lowered(Bitmap letter) {
        List<Long> rows = new ArrayList<>();
        for (int y = 0; y < letter.height(); y++) {
            rows.add(letter.dots(0, y, letter.width()));
        }
        for (int freed = 0; freed < ACCENT_ROWS; freed++) {
            // The second row is dropped from the lower half if possible, so that a middle stroke stays centred.
            rows.remove(rows.get(0) != 0 ? mostLikeItsNeighbour(rows, LETTER_ROWS - 1 - freed, freed > 0) : 0);
        }
        Bitmap lowered = new Bitmap(letter.size());
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < letter.width(); x++) {
                lowered.set(x, ACCENT_ROWS + y, ((rows.get(y) >> x) & 1) != 0);
            }
        }
        return lowered;
    }

    private static int mostLikeItsNeighbour(List<Long> rows, int lastRow, boolean fromBelow) {
        int best = 1;
        int least = Integer.MAX_VALUE;
        for (int row = 1; row < lastRow; row++) {
            long dots = rows.get(row);
            int difference = Math.min(Long.bitCount(dots ^ rows.get(row - 1)), Long.bitCount(dots ^ rows.get(row + 1)));
            if (difference < least || (fromBelow && difference == least)) {
                best = row;
                least = difference;
            }
        }
        return best;
    }
}
