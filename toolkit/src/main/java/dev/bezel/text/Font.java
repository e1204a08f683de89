package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
 * <p>Any string is safe. Composed and decomposed forms draw alike, a character without a glyph shows as a hatched box,
 * a control character as a space, and an invisible one, such as a soft hyphen, as nothing.
 */
public final class Font {
    private final GlyphSource glyphs;
    private final int height;
    private final int spacing;
    private final Glyph replacement;
    private final Glyph space;

    /** How far each ASCII character moves the pen. Layout measures every text several times for each frame. */
    private final int[] asciiAdvances = new int[128];

    private volatile @Nullable Map<Bitmap, Integer> byPicture;

    Font(GlyphSource glyphs, int spacing) {
        this.glyphs = glyphs;
        this.height = glyphs.height();
        this.spacing = spacing;
        this.replacement = hatchedBox(height);
        this.space = Objects.requireNonNullElse(glyphs.glyph(' '), Glyph.of(new Bitmap(height / 3, height)));
        Arrays.setAll(asciiAdvances, character -> advanceOf(Character.toString(character)));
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

    /** Returns this font at twice the size, with smoothed diagonals. */
    public Font doubled() {
        Map<Integer, Glyph> large = new HashMap<>();
        glyphs.characters()
                .forEach(character -> large.put(character, glyphOf(character).doubled()));
        return new Font(new GlyphMap(large, 2 * glyphs.ascent(), 2 * height), 2 * spacing);
    }

    /** Returns the height of a line in dots. */
    public int height() {
        return height;
    }

    /** Returns the width of {@code text} in dots. */
    public int width(String text) {
        int advance = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= asciiAdvances.length) {
                return Math.max(0, advanceOf(text) - spacing);
            }
            advance += asciiAdvances[text.charAt(i)];
        }
        return Math.max(0, advance - spacing);
    }

    /**
     * Draws {@code text} from its top left corner. It stops at the first glyph that does not wholly fit in the canvas's
     * width.
     */
    public void draw(Canvas canvas, String text, int x, int y, Ink ink) {
        int pen = x;
        for (Glyph glyph : glyphsOf(text)) {
            if (pen + glyph.advance() > canvas.width()) {
                return;
            }
            canvas.blit(glyph.dots(), pen + glyph.left(), y + glyph.top(), ink);
            pen += glyph.advance() + spacing;
        }
    }

    /** Breaks {@code text} into lines of at most {@code width} dots: at line ends, at spaces, or else in a word. */
    public List<String> wrap(String text, int width) {
        return LineBreaks.wrap(text, width + spacing, character -> width(character) + spacing);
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
                    .collect(Collectors.toMap(code -> glyphOf(code).dots(), code -> code, Math::min));
            byPicture = characters;
        }
        return Optional.ofNullable(characters.get(picture)).map(Character::toString);
    }

    GlyphSource glyphs() {
        return glyphs;
    }

    private Glyph glyphOf(int character) {
        return Objects.requireNonNullElse(glyphs.glyph(character), replacement);
    }

    private int advanceOf(String text) {
        int advance = 0;
        for (Glyph glyph : glyphsOf(text)) {
            advance += glyph.advance() + spacing;
        }
        return advance;
    }

    private List<Glyph> glyphsOf(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        List<Glyph> line = new ArrayList<>(composed.length());
        for (int i = 0; i < composed.length(); i = composed.offsetByCodePoints(i, 1)) {
            int character = composed.codePointAt(i);
            Glyph glyph = glyphs.glyph(character);
            if (glyph != null && glyphs.isSymbolic()) {
                line.add(glyph);
            } else if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
                line.add(space);
            } else if (glyph != null && !isInvisible(character)) {
                line.add(glyph);
            } else if (!isInvisible(character)) {
                addStandIn(character, line);
            }
        }
        return line;
    }

    /** A voiced kana is drawn as the plain kana followed by the voicing mark, as on the ROMs that have katakana. */
    private void addStandIn(int character, List<Glyph> line) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .replace('\u3099', '゛')
                .replace('\u309A', '゜');
        if (parts.codePoints().allMatch(part -> glyphs.glyph(part) != null)) {
            parts.codePoints().forEach(part -> line.add(glyphOf(part)));
        } else {
            line.add(replacement);
        }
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
