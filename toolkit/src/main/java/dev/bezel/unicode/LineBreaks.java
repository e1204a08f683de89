package dev.bezel.unicode;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a paragraph in one pass over it.
 *
 * <p>A line ends after a space, or wherever Unicode's rules allow in a script that has no spaces. The other places that
 * they allow, such as after a hyphen, serve only for a word that is longer than a line, since "Wi-Fi" reads better
 * whole. Failing those too, the line ends after any character.
 */
public final class LineBreaks {
    /** Matches what a person sees as one character, such as a letter with its accents. */
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private static final char ZERO_WIDTH_SPACE = '\u200B';

    /** The scripts and the punctuation of East Asia start here. */
    private static final char FIRST_UNSPACED = '\u2E80';

    private final String paragraph;
    private final List<String> lines = new ArrayList<>();

    /** Where Unicode's rules allow a break. Most paragraphs never ask. */
    private @Nullable BitSet allowed;

    /** An index in the paragraph, and the width of all that comes before it. */
    private record Place(int index, long width) {}

    private LineBreaks(String paragraph) {
        this.paragraph = paragraph;
    }

    /**
     * Breaks a paragraph into lines no wider than {@code room}. A single character that is wider gets a line of its
     * own.
     *
     * @param asDrawn the paragraph with its letters joined, index for index
     * @param advance gives the width of a character of that
     */
    public static List<String> wrap(String paragraph, String asDrawn, int room, ToIntFunction<String> advance) {
        return new LineBreaks(paragraph).wrap(asDrawn, room, advance);
    }

    private List<String> wrap(String asDrawn, int room, ToIntFunction<String> advance) {
        List<Place> line = new ArrayList<>(List.of(new Place(0, 0)));
        long width = 0;
        for (Matcher next = CHARACTER.matcher(asDrawn); next.find(); ) {
            width += advance.applyAsInt(next.group());
            while (!next.group().equals(" ") && width - line.get(0).width() > room && line.size() > 1) {
                int end = bestEnd(line);
                add(line.get(0).index(), line.get(end).index());
                line.subList(0, end).clear();
            }
            line.add(new Place(next.end(), width));
        }
        add(line.get(0).index(), paragraph.length());
        return lines;
    }

    private int bestEnd(List<Place> line) {
        int end = last(line, this::isBetweenWords);
        end = end > 0 ? end : last(line, this::isAllowed);
        return end > 0 ? end : line.size() - 1;
    }

    private static int last(List<Place> line, IntPredicate suits) {
        int end = line.size() - 1;
        while (end > 0 && !suits.test(line.get(end).index())) {
            end--;
        }
        return end;
    }

    private boolean isBetweenWords(int index) {
        char before = paragraph.charAt(index - 1);
        if (before == ' ' || before == ZERO_WIDTH_SPACE) {
            return true;
        }
        return (before >= FIRST_UNSPACED || paragraph.charAt(index) >= FIRST_UNSPACED) && isAllowed(index);
    }

    /** Java's rules also allow a break after a full stop or a minus before a digit, which would falsify a number. */
    private boolean isAllowed(int index) {
        if (allowed == null) {
            allowed = boundaries();
        }
        boolean inNumber = Character.isDigit(paragraph.charAt(index)) && paragraph.charAt(index - 1) < FIRST_UNSPACED;
        return !inNumber && allowed.get(index);
    }

    /** Asking about one index at a time would go back to the start of its word each time. */
    private BitSet boundaries() {
        BreakIterator rules = BreakIterator.getLineInstance(Locale.ROOT);
        rules.setText(paragraph);
        BitSet found = new BitSet();
        for (int index = rules.next(); index != BreakIterator.DONE; index = rules.next()) {
            found.set(index);
        }
        return found;
    }

    private void add(int start, int end) {
        lines.add(paragraph.substring(start, end).stripTrailing());
    }
}
