package dev.bezel.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wraps text in one pass over it. */
final class LineBreaks {
    /** Matches what a person sees as one character, such as a letter with its accents. */
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private LineBreaks() {}

    /**
     * Breaks text into lines no wider than {@code room}, where {@code advance} gives each character's width. A single
     * character that is wider than that gets a line of its own.
     */
    static List<String> wrap(String text, int room, ToIntFunction<String> advance) {
        List<String> lines = new ArrayList<>();
        text.lines().forEach(paragraph -> wrap(paragraph, room, advance, lines));
        return lines;
    }

    private static void wrap(String paragraph, int room, ToIntFunction<String> advance, List<String> lines) {
        int start = 0;
        int used = 0;
        int lastBreak = 0;
        int usedAtBreak = 0;
        for (Matcher next = CHARACTER.matcher(paragraph); next.find(); ) {
            boolean space = next.group().equals(" ");
            int needed = advance.applyAsInt(next.group());
            while (!space && used + needed > room && next.start() > start) {
                int end = lastBreak > start ? lastBreak : next.start();
                used = lastBreak > start ? used - usedAtBreak : 0;
                lines.add(paragraph.substring(start, end).stripTrailing());
                start = end;
            }
            used += needed;
            if (space) {
                lastBreak = next.end();
                usedAtBreak = used;
            }
        }
        lines.add(paragraph.substring(start).stripTrailing());
    }
}
