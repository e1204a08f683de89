package dev.bezel.unicode;

import java.text.Bidi;

/** Puts Hebrew and Arabic, which are stored in the order of reading, into their order on the glass. */
public final class Direction {
    /** No character before the Hebrew block runs from right to left. */
    private static final char FIRST_RIGHT_TO_LEFT = '\u0590';

    private static final String LEFT_TO_RIGHT_MARK = "\u200E";
    private static final String RIGHT_TO_LEFT_MARK = "\u200F";

    /** Pairs of characters that stand for each other's mirror image. */
    private static final String MIRRORED = "()[]{}<>«»‹›≤≥";

    private Direction() {}

    /** Tells whether any of the text runs from right to left. */
    public static boolean hasRightToLeft(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_RIGHT_TO_LEFT && runsRightToLeft(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a line starts at the right, which its first letter decides. */
    public static boolean isRightToLeft(String line) {
        return hasRightToLeft(line) && !analysed(line).baseIsLeftToRight();
    }

    /** Returns a piece of a text with an invisible mark before it, if it would otherwise run the other way. */
    public static String keeping(boolean rightToLeft, String piece) {
        if (piece.isEmpty() || isRightToLeft(piece) == rightToLeft) {
            return piece;
        }
        return (rightToLeft ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK) + piece;
    }

    /** Returns a line's characters from left to right. Each combining mark still follows its letter. */
    public static String inVisualOrder(String line) {
        Bidi bidi = analysed(line);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            String run = line.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            levels[i] = (byte) bidi.getRunLevel(i);
            runs[i] = levels[i] % 2 == 0 ? run : reversed(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static boolean runsRightToLeft(int character) {
        return switch (Character.getDirectionality(character)) {
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE,
                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE -> true;
            default -> false;
        };
    }

    /** A control character shows as a space, so it must not start a new paragraph. */
    private static Bidi analysed(String line) {
        char[] characters = line.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new Bidi(characters, 0, null, 0, characters.length, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    }

    private static String reversed(String run) {
        StringBuilder reversed = new StringBuilder(run.length());
        int end = run.length();
        for (int start = end; start > 0; ) {
            start = run.offsetByCodePoints(start, -1);
            if (start == 0 || !StandIns.isMark(run.codePointAt(start))) {
                int pair = MIRRORED.indexOf(run.charAt(start));
                reversed.append(pair < 0 ? run.charAt(start) : MIRRORED.charAt(pair ^ 1));
                reversed.append(run, start + 1, end);
                end = start;
            }
        }
        return reversed.toString();
    }
}
