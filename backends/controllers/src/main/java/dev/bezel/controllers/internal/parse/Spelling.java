package dev.bezel.controllers.internal.parse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
    private Spelling() {}

    /** Returns the {@code count} names that take the fewest edits to reach, ignoring letter case. */
    public static List<String> nearest(String typed, List<String> names, int count) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return names.stream()
                .sorted(Comparator.comparingInt(name -> edits(lower, name.toLowerCase(Locale.ROOT))))
                .limit(count)
                .toList();
    }

    /** Tells whether two names differ by one wrong, missing or extra letter, or by a swap of neighbours. */
    public static boolean isOneSlipFrom(String typed, String name) {
        int edits = edits(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return edits > 0 && edits <= 2;
    }

    /**
     * Returns an edit distance. An insertion, a deletion or a replacement counts 2. Swapping two neighbouring letters
     * counts only 1, because that is the most likely typing mistake.
     */
    private static int edits(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                table[i][j] = 2 * Math.max(i, j);
                if (i > 0 && j > 0) {
                    int replaced = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 2);
                    table[i][j] = Math.min(replaced, Math.min(table[i - 1][j], table[i][j - 1]) + 2);
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
