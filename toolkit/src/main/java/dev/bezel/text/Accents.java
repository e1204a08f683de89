package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
        String marks = parts.substring(1);
        boolean above = marks.chars().anyMatch(mark -> ABOVE.containsKey((char) mark));
        Bitmap base = plain.apply(above ? DOTLESS.getOrDefault(parts.charAt(0), parts.charAt(0)) : parts.charAt(0));
        boolean known =
                marks.chars().allMatch(mark -> ABOVE.containsKey((char) mark) || BELOW.containsKey((char) mark));
        return base != null && !marks.isEmpty() && known ? marked(above ? lowered(base) : base, marks) : null;
    }

    private static Bitmap marked(Bitmap glyph, String marks) {
        for (int i = 0; i < marks.length(); i++) {
            glyph.canvas().blit(Bitmap.parse(ABOVE.getOrDefault(marks.charAt(i), "")), 0, 0, Ink.SET);
            glyph.canvas().blit(Bitmap.parse(BELOW.getOrDefault(marks.charAt(i), "")), 0, LETTER_ROWS, Ink.SET);
        }
        return glyph;
    }

    /**
     * Shrinks a letter by two rows to make room for an accent. It drops the rows that matter least to the shape: blank
     * ones at the top first, and then those that are most like a neighbouring row.
     */
    private static Bitmap lowered(Bitmap letter) {
        List<String> rows = new ArrayList<>(letter.toString().lines().toList());
        for (int freed = 0; freed < ACCENT_ROWS; freed++) {
            // The second row is dropped from the lower half if possible, so that a middle stroke stays centred.
            int lastRow = LETTER_ROWS - 1 - freed;
            rows.remove(rows.get(0).contains("#") ? mostLikeItsNeighbour(rows, lastRow, freed > 0) : 0);
        }
        rows.addAll(0, Collections.nCopies(ACCENT_ROWS, "....."));
        return Bitmap.parse(String.join("\n", rows));
    }

    private static int mostLikeItsNeighbour(List<String> rows, int lastRow, boolean fromBelow) {
        return IntStream.range(1, lastRow)
                .boxed()
                .min(Comparator.<Integer>comparingLong(row -> Math.min(
                                difference(rows.get(row), rows.get(row - 1)),
                                difference(rows.get(row), rows.get(row + 1))))
                        .thenComparingInt(row -> fromBelow ? -row : row))
                .orElseThrow();
    }

    private static long difference(String a, String b) {
        return IntStream.range(0, a.length())
                .filter(x -> a.charAt(x) != b.charAt(x))
                .count();
    }
}
