package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.probe.Probe;
import dev.bezel.unicode.Direction;
import dev.bezel.unicode.LineBreaks;
import dev.bezel.unicode.NumberEndings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws lines of text. Immutable.
 *
 * <p>Any string is safe. Composed and decomposed forms draw alike, a control character shows as a space, and an
 * invisible one, such as a soft hyphen, as nothing. A character without a glyph shows as what it stands for, such as
 * its letter without the accent, or else as a hatched box. Hebrew and Arabic run from right to left.
 */
public final class Font {
    private final GlyphSource glyphs;
    private final int height;
    private final int spacing;
    private final int overhang;
    private final Typesetter typesetter;

    /**
     * How far each ASCII character moves the pen, or 0 until that is known. Layout measures every text several times
     * for each frame. Threads that race to fill a place write the same number.
     */
    private final int[] asciiAdvances = new int[128];

    private volatile @Nullable Map<Bitmap, Integer> byPicture;

    Font(GlyphSource glyphs, int spacing) {
        this.glyphs = glyphs;
        this.height = glyphs.height();
        this.spacing = spacing;
        this.overhang = glyphs.overhang();
        this.typesetter = new Typesetter(glyphs, spacing);
    }

    /**
     * Returns the 5x8 font of a character ROM, with no space between glyphs. Whatever the ROM, it has Latin-1, Latin
     * Extended-A, Greek, Cyrillic and katakana.
     */
    public static Font of(CharacterRom rom) {
        return BuiltInFonts.of(rom);
    }

    /** Returns the usual font of graphic panels, 8 dots high, with the same characters as {@link #of}. */
    public static Font proportional() {
        return BuiltInFonts.Proportional.FONT;
    }

    /** Returns a font for captions and axes, 6 dots high, with Latin-1, Latin Extended-A, Greek and Cyrillic. */
    public static Font small() {
        return BuiltInFonts.Small.FONT;
    }

    /** Returns a font for reading, 11 dots high, with the characters of {@link #small} and Vietnamese. */
    public static Font text() {
        return BuiltInFonts.Text.FONT;
    }

    /** Returns the bold companion of {@link #text}, for titles and values. */
    public static Font bold() {
        return BuiltInFonts.Bold.FONT;
    }

    /** Returns a proportional font 16 dots high. */
    public static Font large() {
        return BuiltInFonts.Large.FONT;
    }

    /**
     * Reads a bitmap font in the BDF or PCF format, which may be gzipped. The format is told by the file's content.
     *
     * @throws IOException also if the file is malformed; the message names it and the place
     */
    public static Font read(Path file) throws IOException {
        return new Font(FontFiles.read(file), 0);
    }

    /** Reads a font from a stream, which the caller closes. See {@link #read(Path)}. */
    public static Font read(InputStream in) throws IOException {
        return new Font(FontFiles.read(in), 0);
    }

    /** Does the same as {@link #read(Path)}. */
    public static Font readBdf(Path file) throws IOException {
        return read(file);
    }

    /** Does the same as {@link #read(InputStream)}. */
    public static Font readBdf(InputStream in) throws IOException {
        return read(in);
    }

    /** Returns this font with {@code dots} more blank columns between glyphs than they ask for. */
    public Font withSpacing(int dots) {
        if (dots < 0) {
            throw new IllegalArgumentException("Spacing cannot be negative: " + dots);
        }
        return new Font(glyphs, dots);
    }

    /**
     * Returns this font in a line with {@code ascent} dots above the baseline and {@code descent} below it. Many fonts
     * ask for more than their glyphs need, which costs a small panel rows. Dots outside the line are still drawn.
     */
    public Font withLine(int ascent, int descent) {
        if (ascent < 1 || descent < 0) {
            throw new IllegalArgumentException("A line needs an ascent of 1 or more and a descent of 0 or more, not "
                    + ascent + " and " + descent);
        }
        return new Font(new RelinedGlyphs(glyphs, ascent, ascent + descent), spacing);
    }

    /** Returns this font at twice the size, with smoothed diagonals. */
    public Font doubled() {
        return new Font(new DoubledGlyphs(glyphs), 2 * spacing);
    }

    /**
     * Returns this font with the characters that it lacks taken from {@code other}. Both stand on one baseline, in a
     * line that is high enough for both.
     */
    public Font orElse(Font other) {
        return new Font(new FallbackGlyphs(glyphs, spacing, other.glyphs, other.spacing), spacing);
    }

    /** Returns the height of a line in dots. */
    public int height() {
        return height;
    }

    /** Returns how many dots of a line's height lie above its baseline. */
    public int ascent() {
        return glyphs.ascent();
    }

    /** Returns a bound on how many dots a glyph sticks out of its line, as a tall accent or an italic letter may. */
    public int overhang() {
        return overhang;
    }

    /** Returns the width of {@code text} in dots. */
    public int width(String text) {
        int advance = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character >= asciiAdvances.length) {
                return Math.max(0, advanceOf(text) - spacing);
            }
            if (asciiAdvances[character] == 0) {
                asciiAdvances[character] = advanceOf(String.valueOf(character));
            }
            advance += asciiAdvances[character];
        }
        return Math.max(0, advance - spacing);
    }

    /**
     * Draws {@code text} from its top left corner. It stops at the first glyph that does not wholly fit in the canvas's
     * width. A line that runs from right to left loses glyphs at its left instead.
     */
    public void draw(Canvas canvas, String text, int x, int y, Ink ink) {
        List<Glyph> line = typesetter.glyphsOf(text);
        int width = advanceOf(line) - spacing;
        if (width > canvas.width() - x) {
            line = fitting(line, canvas.width() - x, text);
            width = advanceOf(line) - spacing;
        }
        if (Probe.isOn() && canvas.width() + canvas.height() > 0) { // With no canvas, a text is only measured.
            check(canvas, text, x, y);
        }
        Canvas target = canvas.overhanging(new Rect(x, y, Math.max(0, width), height));
        int pen = x;
        for (Glyph glyph : line) {
            target.blit(glyph.dots(), pen + glyph.left(), y + glyph.top(), ink);
            pen += glyph.advance() + spacing;
        }
    }

    /**
     * Breaks {@code text} into lines of at most {@code width} dots: at line ends, at spaces, where Unicode's rules
     * allow it in Chinese and Japanese, or else in a word.
     */
    public List<String> wrap(String text, int width) {
        return text.lines()
                .flatMap(paragraph -> wrapParagraph(paragraph, width).stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Tells whether {@code text} shows without a hatched box. */
    public boolean canDraw(String text) {
        return typesetter.canDraw(text);
    }

    /** Returns the characters that have a glyph. */
    public Stream<String> characters() {
        return glyphs.characters().sorted().mapToObj(Character::toString);
    }

    /**
     * Returns the character whose glyph is exactly {@code picture}. If several characters have that glyph, it returns
     * the one with the lowest code.
     */
    public Optional<String> recognize(Bitmap picture) {
        Map<Bitmap, Integer> characters = byPicture;
        if (characters == null) {
            characters = glyphs.characters()
                    .boxed()
                    .collect(Collectors.toMap(
                            code -> Objects.requireNonNull(glyphs.glyph(code)).dots(), code -> code, Math::min));
            byPicture = characters;
        }
        return Optional.ofNullable(characters.get(picture)).map(Character::toString);
    }

    GlyphSource glyphs() {
        return glyphs;
    }

    int spacing() {
        return spacing;
    }

    /** A line may lose what lies below its baseline, or its top row, and still be read. */
    private void check(Canvas canvas, String text, int x, int y) {
        if (x < 0 || x + width(text) > canvas.width() || y < -1 || y + ascent() > canvas.height()) {
            Probe.current().cut(text);
        }
        typesetter.glyphsOf(text, Probe.current());
    }

    private List<Glyph> fitting(List<Glyph> line, int room, String text) {
        boolean fromRight = Direction.isRightToLeft(text);
        int count = 0;
        for (int used = 0; count < line.size(); count++, used += spacing) {
            used += line.get(fromRight ? line.size() - 1 - count : count).advance();
            if (used > room) {
                break;
            }
        }
        return fromRight ? line.subList(line.size() - count, line.size()) : line.subList(0, count);
    }

    private List<String> wrapParagraph(String paragraph, int width) {
        String joined = typesetter.joined(paragraph);
        boolean spellsOut = !typesetter.separated(joined).equals(joined);
        return LineBreaks.wrap(
                paragraph, joined, width + spacing, spellsOut ? this::widestAdvance : this::advanceInLine);
    }

    /** A part of a power or a fraction counts as if it were spelled out by itself, so that no line overflows. */
    private int widestAdvance(String character) {
        int code = character.codePointAt(0);
        return Math.max(
                advanceInLine(character), NumberEndings.isPart(code) ? advanceOf(NumberEndings.spelling(code)) : 0);
    }

    private int advanceInLine(String character) {
        return character.charAt(0) < asciiAdvances.length ? width(character) + spacing : advanceOf(character);
    }

    private int advanceOf(String text) {
        return advanceOf(typesetter.glyphsOf(text));
    }

    private int advanceOf(List<Glyph> line) {
        int advance = 0;
        for (Glyph glyph : line) {
            advance += glyph.advance() + spacing;
        }
        return advance;
    }
}
