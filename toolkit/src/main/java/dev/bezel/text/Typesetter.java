package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.probe.Probe;
import dev.bezel.unicode.ArabicJoining;
import dev.bezel.unicode.Direction;
import dev.bezel.unicode.NumberEndings;
import dev.bezel.unicode.StandIns;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the glyphs for a text in one font. Thread-safe. */
final class Typesetter {
    private final GlyphSource glyphs;
    private final int spacing;
    private final Glyph space;
    private final IntPredicate inFont = this::has;

    Typesetter(GlyphSource glyphs, int spacing) {
        this.glyphs = glyphs;
        this.spacing = spacing;
        this.space = Objects.requireNonNullElseGet(
                glyphs.glyph(' '), () -> Glyph.of(new Bitmap(glyphs.height() / 3, glyphs.height())));
    }

    /** Returns a line's glyphs from left to right. */
    List<Glyph> glyphsOf(String text) {
        return glyphsOf(text, null);
    }

    /** Also tells a probe of each character that has no glyph of its own. */
    List<Glyph> glyphsOf(String text, @Nullable Probe probe) {
        List<Glyph> line = new ArrayList<>(text.length());
        set(text, line, probe);
        return line;
    }

    boolean canDraw(String text) {
        return set(text, new ArrayList<>(), null);
    }

    /** Returns the text with its Arabic letters joined. Every character keeps its index. */
    String joined(String text) {
        return hasRightToLeft(text) ? ArabicJoining.joined(text, inFont) : text;
    }

    /** Returns the text with the powers and fractions that this font cannot show kept apart from their numbers. */
    String separated(String text) {
        return glyphs.isSymbolic() ? text : NumberEndings.separated(text, inFont);
    }

    /** Adds a text's glyphs to a line, and tells whether that took no hatched box. */
    private boolean set(String text, List<Glyph> line, @Nullable Probe probe) {
        String composed = composed(text);
        String shown = separated(hasRightToLeft(composed) ? Direction.inVisualOrder(joined(composed)) : composed);
        boolean whole = true;
        for (int i = 0; i < shown.length(); i = shown.offsetByCodePoints(i, 1)) {
            int character = shown.codePointAt(i);
            if (addOwn(character, line)) {
                continue;
            }
            boolean standsIn = addStandIn(character, line);
            if (!standsIn) {
                line.add(hatchedBox(glyphs.height()));
                whole = false;
            }
            if (probe != null) {
                probe.lacksGlyph(text, Character.toString(character), standsIn);
            }
        }
        return whole;
    }

    /** In a font of icons, the codes of Hebrew and Arabic letters mean nothing. */
    private boolean hasRightToLeft(String text) {
        return !glyphs.isSymbolic() && Direction.hasRightToLeft(text);
    }

    /** Adds the font's own way of showing a character, and tells whether it has one. */
    private boolean addOwn(int character, List<Glyph> line) {
        Glyph glyph = glyphs.glyph(character);
        if (glyph != null && glyphs.isSymbol(character)) {
            return line.add(glyph);
        }
        if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
            return line.add(space);
        }
        if (isInvisible(character)) {
            return true;
        }
        if (glyph != null) {
            return line.add(StandIns.isMark(character) ? overLast(glyph, line) : glyph);
        }
        String parts = StandIns.parts(character);
        if (parts.codePoints().allMatch(this::has)) {
            parts.codePoints().forEach(part -> addOwn(part, line));
            return true;
        }
        return StandIns.isMark(character); // Its letter is better off alone than with a box.
    }

    /** A stand-in that the font has as it is comes before one that needs a further stand-in. */
    private boolean addStandIn(int character, List<Glyph> line) {
        Glyph sign = Signs.glyph(character, glyphs, spacing);
        if (sign != null) {
            return line.add(sign);
        }
        List<String> standIns = StandIns.of(character);
        return standIns.stream().anyMatch(text -> addWhole(text, line, false))
                || standIns.stream().anyMatch(text -> addWhole(text, line, true));
    }

    private boolean addWhole(String text, List<Glyph> line, boolean withStandIns) {
        List<Glyph> found = new ArrayList<>();
        return (hasRightToLeft(text) ? Direction.inVisualOrder(text) : text)
                        .codePoints()
                        .allMatch(part -> addOwn(part, found) || (withStandIns && addStandIn(part, found)))
                && line.addAll(found);
    }

    /**
     * Most fonts put a mark to the left of the pen, so that it lands on the letter before it. Those for Hebrew and
     * Arabic often put it to the right, for a pen that moves the other way.
     */
    private Glyph overLast(Glyph mark, List<Glyph> line) {
        if (mark.advance() > 0 || mark.left() < 0) {
            return mark;
        }
        int back = 0;
        for (int i = line.size() - 1; i >= 0 && back == 0; i--) {
            back = line.get(i).advance();
        }
        return mark.moved(-back - spacing, 0);
    }

    private boolean has(int character) {
        return glyphs.glyph(character) != null;
    }

    /** Latin letters and arrows are composed as they are, which spares most apps the loading of Unicode's tables. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character >= '\u0300' && (character < '←' || character > '↕')) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static boolean isInvisible(int character) {
        boolean variationSelector = character >= 0xFE00 && character <= 0xFE0F;
        return variationSelector || Character.getType(character) == Character.FORMAT;
    }

    private static Glyph hatchedBox(int height) {
        Bitmap box = new Bitmap(Math.max(3, height * 5 / 8), height);
        for (int y = 0; y < height - 1; y++) {
            for (int x = 0; x < box.width(); x++) {
                box.set(x, y, (x + y) % 2 == 1);
            }
        }
        box.canvas().rectangle(new Rect(0, 0, box.width(), Math.max(1, height - 1)), Ink.SET);
        return Glyph.of(box);
    }
}
