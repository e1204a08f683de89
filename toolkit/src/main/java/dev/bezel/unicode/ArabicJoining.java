package dev.bezel.unicode;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** Joins Arabic letters, by replacing each with the presentation form that suits its neighbours. */
public final class ArabicJoining {
    private static final char TATWEEL = '\u0640';
    private static final char JOINER = '\u200D';

    /** Takes the place of the alef that a ligature has absorbed, and shows as nothing. */
    private static final char FILLER = '\u2060';

    /** A letter's forms have codes in a row: isolated, final, and if it joins the next letter, initial and medial. */
    private record Forms(char isolated, int count) {
        char of(boolean joinsPrevious, boolean joinsNext) {
            return (char) (isolated + (joinsPrevious && count > 1 ? 1 : 0) + (joinsNext && count == 4 ? 2 : 0));
        }
    }

    /** The forms of each letter, and of each pair of lam and alef. */
    private static final Map<String, Forms> FORMS = new HashMap<>();

    static {
        addForms('\uFE80', '\uFEFC');
        addForms('\uFB50', '\uFBB1'); // The further letters of Persian and Urdu.
        addForms('\uFBD3', '\uFBE7');
        addForms('\uFBFC', '\uFBFF');
    }

    private ArabicJoining() {}

    /** Returns the text with those forms that {@code hasGlyph}. Every character keeps its index. */
    public static String joined(String text, IntPredicate hasGlyph) {
        char[] joined = text.toCharArray();
        for (int i = 0; i < joined.length; i++) {
            Forms forms = joined[i] == FILLER ? null : FORMS.get(String.valueOf(text.charAt(i)));
            if (forms == null) {
                continue;
            }
            boolean joinsPrevious = hasForms(text, neighbour(text, i, -1), 4);
            int next = neighbour(text, i, 1);
            Forms ligature = next < joined.length ? FORMS.get("" + text.charAt(i) + text.charAt(next)) : null;
            char form = forms.of(joinsPrevious, hasForms(text, next, 2));
            if (ligature != null && hasGlyph.test(ligature.of(joinsPrevious, false))) {
                joined[i] = ligature.of(joinsPrevious, false);
                joined[next] = FILLER;
            } else if (hasGlyph.test(form)) {
                joined[i] = form;
            }
        }
        return new String(joined);
    }

    /** Returns the index of the nearest character in a direction that is no vowel mark. It may lie outside the text. */
    private static int neighbour(String text, int from, int direction) {
        int index = from + direction;
        while (index >= 0 && index < text.length() && StandIns.isMark(text.charAt(index))) {
            index += direction;
        }
        return index;
    }

    /** A letter with two forms joins the one before it, and a letter with four the one after it too. */
    private static boolean hasForms(String text, int index, int count) {
        if (index < 0 || index >= text.length()) {
            return false;
        }
        char character = text.charAt(index);
        Forms forms = FORMS.get(String.valueOf(character));
        return character == TATWEEL || character == JOINER || (forms != null && forms.count() >= count);
    }

    /** Each form's compatibility decomposition names its letter. */
    private static void addForms(char first, char last) {
        for (char form = first; form <= last; form++) {
            FORMS.merge(
                    Normalizer.normalize(String.valueOf(form), Normalizer.Form.NFKC),
                    new Forms(form, 1),
                    (known, next) -> new Forms(known.isolated(), known.count() + 1));
        }
    }
}
