package dev.bezel.unicode;

import java.text.Normalizer;
import java.util.function.IntPredicate;

/**
 * Spells out a power or a fraction that ends a number, for a font that lacks some of its characters. Their stand-ins
 * alone would give another number: 105 for 10⁵, and 11/2 for 1½.
 */
public final class NumberEndings {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    private NumberEndings() {}

    /** Tells whether a character can be part of such an ending. */
    public static boolean isPart(int character) {
        return character >= '²' && (isSuperscript(character) || Character.getType(character) == Character.OTHER_NUMBER);
    }

    /** Returns how an ending that starts with this character is spelled out: its separator, and the plain form. */
    public static String spelling(int character) {
        return separatorBefore(character) + plain(character);
    }

    /**
     * Returns the text with a separator before each ending that a font has only in part, and with that part in its
     * plain form. The characters that the font lacks stay, for their stand-ins to replace.
     */
    public static String separated(String text, IntPredicate inFont) {
        String separated = text;
        for (int end = text.length(); end > 0; end--) {
            int start = end;
            while (start > 0 && isPart(text.charAt(start - 1))) {
                start--;
            }
            if (start < end && start > 0 && Character.isDigit(text.charAt(start - 1))) {
                separated =
                        text.substring(0, start) + shown(text.substring(start, end), inFont) + separated.substring(end);
            }
            end = start;
        }
        return separated;
    }

    private static String shown(String ending, IntPredicate inFont) {
        if (ending.chars().allMatch(inFont)) {
            return ending;
        }
        StringBuilder shown = new StringBuilder(separatorBefore(ending.charAt(0)));
        ending.chars().forEach(part -> shown.append(inFont.test(part) ? plain(part) : Character.toString(part)));
        return shown.toString();
    }

    private static String separatorBefore(int character) {
        return isSuperscript(character) ? "^" : " ";
    }

    private static String plain(int character) {
        return Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
    }

    private static boolean isSuperscript(int character) {
        return SUPERSCRIPTS.indexOf(character) >= 0;
    }
}
