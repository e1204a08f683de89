package dev.bezel.paint;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.probe.Probe;
import dev.bezel.text.Font;
import dev.bezel.unicode.Direction;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Draws a line that may not fit, so that a part of a number never passes for the whole. The digits beside a cut through
 * a number show as {@code #}, which every character ROM has.
 */
public final class CutText {
    /**
     * Matches a number with its sign, fraction, groups and exponent, raised or not, and also a time, a date or an
     * address.
     */
    static final Pattern NUMBER = Pattern.compile(
            "[-+−]?\\.?\\p{Nd}++" + "(?:(?:[-.,:/'’\\u00A0\\u202F]|[eE][-+]?| (?=\\p{Nd}{3}(?!\\p{Nd})))\\p{Nd}++)*+"
                    + "(?:[⁺⁻]?\\p{No}++)?+");

    private static final String MARK = "#";
    private static final String ELLIPSIS = "…";

    private CutText() {}

    /** Draws {@code text} from the canvas's top left corner, so that its end is what may be cut. */
    public static void draw(Canvas canvas, Font font, String text) {
        check(canvas, font, text);
        int room = canvas.width();
        int end = font.width(text) <= room ? text.length() : fittingStart(text, "", font, room);
        MatchResult number = end == text.length() ? null : numberAround(text, end);
        if (number == null) {
            drawStart(canvas, font, text, Direction.hasRightToLeft(text) ? text.substring(0, end) : text);
            return;
        }
        while (end > number.start() && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        while (end > number.start() && Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        String kept = text.substring(0, Math.min(end, fittingStart(text, MARK, font, room)));
        drawStart(canvas, font, text, kept + marks(kept, font, room));
    }

    /** Draws {@code text} from the canvas's top left corner. If it does not fit, it ends in an ellipsis. */
    public static void drawEllipsized(Canvas canvas, Font font, String text) {
        check(canvas, font, text);
        if (font.width(text) <= canvas.width()) {
            font.draw(canvas, text, 0, 0, Ink.SET);
        } else {
            drawStart(canvas, font, text, withEllipsis(text, font, canvas.width()));
        }
    }

    /** Returns as much of the text as fits with an ellipsis after it. A number is kept whole or left out. */
    public static String withEllipsis(String text, Font font, int room) {
        int end = fittingStart(text, ELLIPSIS, font, room);
        MatchResult number = numberAround(text, end);
        return text.substring(0, number == null ? end : number.start()).stripTrailing() + ELLIPSIS;
    }

    /** Draws {@code text} up to the canvas's top right corner, so that its start is what may be cut. */
    public static void drawToEnd(Canvas canvas, Font font, String text) {
        check(canvas, font, text);
        int room = canvas.width();
        int start = font.width(text) <= room ? 0 : fittingEnd(text, "", font, room);
        MatchResult number = start == 0 ? null : numberAround(text, start);
        String shown = Direction.hasRightToLeft(text) ? text.substring(start) : text;
        if (number != null) {
            while (start < number.end() && !Character.isDigit(text.charAt(start))) {
                start++;
            }
            while (start < number.end() && Character.isDigit(text.charAt(start))) {
                start++;
            }
            String kept = text.substring(Math.max(start, fittingEnd(text, MARK, font, room)));
            shown = marks(kept, font, room) + kept;
        }
        boolean rightToLeft = Direction.isRightToLeft(text);
        int x = rightToLeft && start > 0 ? 0 : room - font.width(shown);
        font.draw(canvas, Direction.keeping(rightToLeft, shown), x, 0, Ink.SET);
    }

    /** Shows a whole text to the {@link Probe}, so that it hears of missing glyphs in what is out of view too. */
    public static void checkGlyphs(Font font, String text) {
        font.draw(new Bitmap(font.width(text), font.height()).canvas(), text, 0, 0, Ink.SET);
    }

    /** The font gets only what is left of a text, so it cannot tell the probe of the cut itself. */
    private static void check(Canvas canvas, Font font, String text) {
        if (Probe.isOn() && font.width(text) > canvas.width()) {
            Probe.current().cut(text);
            checkGlyphs(font, text);
        }
    }

    /** A line that runs from right to left and is cut fills the canvas from the right, where a marquee starts too. */
    private static void drawStart(Canvas canvas, Font font, String whole, String shown) {
        boolean rightToLeft = Direction.isRightToLeft(whole);
        int x = rightToLeft && !shown.equals(whole) ? canvas.width() - font.width(shown) : 0;
        font.draw(canvas, Direction.keeping(rightToLeft, shown), x, 0, Ink.SET);
    }

    /** Returns the length of the longest start of the text that fits together with {@code extra}. */
    private static int fittingStart(String text, String extra, Font font, int room) {
        int tooLong = firstIndex(text, index -> font.width(text.substring(0, whole(text, index)) + extra) > room);
        return whole(text, Math.max(0, tooLong - 1));
    }

    /** Returns the index of the longest end of the text that fits together with {@code extra}. */
    private static int fittingEnd(String text, String extra, Font font, int room) {
        return Math.min(text.length(), firstIndex(text, index -> font.width(extra + text.substring(index)) <= room));
    }

    /** Moves an index that would split a surrogate pair to the pair's start. */
    private static int whole(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static @Nullable MatchResult numberAround(String text, int cut) {
        for (Matcher number = NUMBER.matcher(text); number.find() && number.start() < cut; ) {
            if (number.end() > cut) {
                return number.toMatchResult();
            }
        }
        return null;
    }

    /** Returns the first index from which on {@code holds} is true, or one more than the text's length. */
    private static int firstIndex(String text, IntPredicate holds) {
        int low = 0;
        int high = text.length() + 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns as many marks as fit beside {@code kept}. */
    private static String marks(String kept, Font font, int room) {
        int pitch = Math.max(1, font.width(MARK + MARK) - font.width(MARK));
        return MARK.repeat(Math.max(0, Math.floorDiv(room - font.width(kept + MARK), pitch) + 1));
    }
}
