package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.log.SafeLogger;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Collects what a BDF or PCF file says, and works out what both formats leave open: characters, height and kind. */
final class FontBuilder {
    /** The most dots in any measure of a glyph or a line. */
    static final int MAX_SIDE = 512;
    /** A property that says outright whether a font is symbolic, with 1 or 0. */
    static final String ICONS_PROPERTY = "_BEZEL_ICONS";

    private static final int MAX_GLYPHS = 300_000;
    private static final int SOFT_HYPHEN = 0xAD;

    private final int maxMegabytes;
    private final PackedGlyphs packed = new PackedGlyphs();
    /** For each glyph, its code in the high half and its address in the low half. */
    private long[] entries = new long[256];

    private int count;
    private String registry = "";
    private String encoding = "";
    private String icons = "";
    private int ascent;
    private int descent;
    private int highestDot;
    private int lowestDot;
    private int sidewaysOverhang;

    FontBuilder(int maxMegabytes) {
        this.maxMegabytes = maxMegabytes;
    }

    /** Takes any property, and keeps those that matter. */
    void property(String name, String value) {
        switch (name.toUpperCase(Locale.ROOT)) {
            case "CHARSET_REGISTRY" -> registry = value;
            case "CHARSET_ENCODING" -> encoding = value;
            case ICONS_PROPERTY -> icons = value;
            default -> {}
        }
    }

    /** Sets the rows of a line above and below the baseline. If there are none, the line is fitted to the glyphs. */
    void line(int rowsAbove, int rowsBelow) {
        ascent = rowsAbove;
        descent = rowsBelow;
    }

    /** Adds a glyph by its code in the font's charset. See {@link PackedGlyphs#add} for the other arguments. */
    void add(int code, Rect box, int advance, byte[] rows) throws IOException {
        if (count == MAX_GLYPHS || packed.bytes() > maxMegabytes << 20) {
            throw new IOException("it has more than " + (count == MAX_GLYPHS ? count : maxMegabytes + " MB of")
                    + " glyphs. Cut it down to those in use");
        }
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, 2 * count);
        }
        entries[count++] = (long) code << Integer.SIZE | packed.add(box, advance, rows);
        highestDot = Math.max(highestDot, box.bottom());
        lowestDot = Math.min(lowestDot, box.y());
        sidewaysOverhang = Math.max(sidewaysOverhang, Math.max(-box.x(), box.right() - advance));
    }

    /** Returns the font, which a warning calls {@code name}. */
    GlyphSource build(String name) throws IOException {
        if (ascent + descent < 1) {
            line(highestDot, -lowestDot);
        }
        FontCharset charset = FontCharset.of(registry, encoding);
        long[] index = index(charset);
        if (index.length == 0 || ascent + descent < 1) {
            throw new IOException("it has no glyph with a character's code, or no height. Convert it again");
        }
        int overhang = Math.max(sidewaysOverhang, Math.max(highestDot - ascent, -lowestDot - descent));
        PackedFont text = new PackedFont(packed, index, ascent, ascent + descent, overhang, false);
        boolean ownCodes = charset.isPrivate() && index[index.length - 1] >> Integer.SIZE >= FontCharset.ASCII;
        if (ownCodes) {
            SafeLogger.of(Font.class)
                    .log(
                            System.Logger.Level.WARNING,
                            name + " has the charset " + registry + "-" + encoding
                                    + ", which Java does not know, so its"
                                    + " glyphs go by their own codes. If they are letters, put a known charset in its"
                                    + " CHARSET_REGISTRY and CHARSET_ENCODING");
        }
        boolean symbolic = icons.isEmpty() ? ownCodes || hasIcons(text, charset) : icons.equals("1");
        return symbolic ? new PackedFont(packed, index, ascent, ascent + descent, overhang, true) : text;
    }

    /**
     * Returns the entries by Unicode, sorted. Of two glyphs with the same code the later counts, and a glyph that the
     * charset has counts before an extra one.
     */
    private long[] index(FontCharset charset) {
        long inCharset = 1L << (Integer.SIZE - 1);
        int known = 0;
        for (int i = 0; i < count; i++) {
            int code = (int) (entries[i] >> Integer.SIZE);
            long character = charset.characterOf(code);
            if (character >= 0) {
                entries[known++] =
                        character << Integer.SIZE | (charset.isExtra(code) ? 0 : inCharset) | (int) entries[i];
            }
        }
        Arrays.sort(entries, 0, known);
        int distinct = 0;
        for (int i = 0; i < known; i++) {
            if (i + 1 == known || entries[i] >> Integer.SIZE != entries[i + 1] >> Integer.SIZE) {
                entries[distinct++] = entries[i] & ~inCharset;
            }
        }
        return Arrays.copyOf(entries, distinct);
    }

    /**
     * Tells whether a font has dots where text has none. Many text fonts have pictures for control characters too, but
     * they also have a blank space and letters. Editors name a charset by default, so with one it takes more evidence:
     * a row of glyphs that runs unbroken through the control characters from 127 to 159.
     */
    private static boolean hasIcons(GlyphSource font, FontCharset charset) {
        boolean hasLetters = font.glyph('A') != null || font.glyph('a') != null || font.glyph('0') != null;
        if (hasLetters && font.glyph(' ') != null && !hasDots(font, ' ')) {
            return false;
        }
        return charset.isForText()
                ? IntStream.rangeClosed(126, 160).allMatch(code -> hasDots(font, code))
                : IntStream.rangeClosed(0, SOFT_HYPHEN)
                        .filter(code ->
                                Character.isISOControl(code) || Character.isSpaceChar(code) || code == SOFT_HYPHEN)
                        .anyMatch(code -> hasDots(font, code));
    }

    private static boolean hasDots(GlyphSource font, int code) {
        Glyph glyph = font.glyph(code);
        return glyph != null && !glyph.dots().equals(new Bitmap(glyph.dots().size()));
    }
}
