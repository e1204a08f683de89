package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a font in Adobe's Glyph Bitmap Distribution Format, version 2.1, a line at a time. */
final class BdfReader {
    private static final int MAX_SIDE = 512;
    /** The most memory that a font may take. The 70,634 glyphs of GNU Unifont 15 take less than half of this. */
    private static final long MAX_BYTES = 48L << 20;

    /** The memory that the objects of one glyph take, apart from its dots. */
    private static final int GLYPH_BYTES = 170;

    private static final Pattern UNICODE = Pattern.compile("ISO10646|UNICODE|ISO646.*|FONTSPECIFIC|ADOBE|MISC|");

    private final WordLines lines;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final Map<String, String> properties = new HashMap<>();
    private Rect fontBox = Rect.EMPTY;
    private long bytes;

    BdfReader(Reader text) {
        this.lines = new WordLines(text);
    }

    GlyphSource read() throws IOException {
        if (!lines.next() || !lines.is("STARTFONT")) {
            throw lines.malformed("is not STARTFONT, so this is no BDF font. Convert it, for example with otf2bdf");
        }
        for (next(); !lines.is("ENDFONT"); next()) {
            if (lines.is("STARTCHAR")) {
                readGlyph();
            } else if (lines.is("FONTBOUNDINGBOX")) {
                fontBox = box();
            } else if (lines.is("FONT_ASCENT") || lines.is("FONT_DESCENT") || lines.is("DWIDTH")) {
                properties.put(lines.keyword(), String.valueOf(lines.number(1, -MAX_SIDE, MAX_SIDE)));
            } else if (lines.is("CHARSET_REGISTRY") || lines.is("CHARSET_ENCODING")) {
                properties.put(lines.keyword(), lines.word(1).replace("\"", ""));
            }
        }
        int height = ascent() + property("FONT_DESCENT", -fontBox.y());
        if (glyphs.isEmpty() || height < 1) {
            throw lines.malformed("ends a font that has no glyph with an encoding, or no height");
        }
        return new GlyphMap(glyphs, ascent(), height);
    }

    private void readGlyph() throws IOException {
        int encoding = -1;
        Rect box = fontBox;
        int advance = property("DWIDTH", fontBox.width());
        for (next(); !lines.is("BITMAP"); next()) {
            if (lines.is("ENCODING")) {
                encoding = lines.number(1, -1, Character.MAX_CODE_POINT);
            } else if (lines.is("DWIDTH")) {
                advance = lines.number(1, 0, MAX_SIDE);
            } else if (lines.is("BBX")) {
                box = box();
            } else if (lines.is("ENDCHAR") || lines.is("STARTCHAR")) {
                throw lines.malformed("comes before the glyph's BITMAP");
            }
        }
        Bitmap dots = readDots(box.size());
        if (encoding >= 0) {
            glyphs.put(unicodeOf(encoding), new Glyph(dots, box.x(), ascent() - box.bottom(), Math.max(0, advance)));
        }
    }

    private Bitmap readDots(Size size) throws IOException {
        bytes += GLYPH_BYTES + (long) Long.BYTES * size.height() * (size.width() / Long.SIZE + 1);
        if (bytes > MAX_BYTES) {
            throw lines.malformed("takes the font past " + (MAX_BYTES >> 20) + " MB. Cut it down to the glyphs in use");
        }
        Bitmap dots = new Bitmap(size);
        for (int y = 0; y < size.height() && size.width() > 0; y++) {
            next();
            String row = lines.keyword();
            if (row.length() * 4 < size.width() || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw lines.malformed("should be row " + (y + 1) + " of a glyph of " + size + " dots, in hex");
            }
            for (int x = 0; x < size.width(); x++) {
                dots.set(x, y, (HexFormat.fromHexDigit(row.charAt(x / 4)) & (8 >> (x % 4))) != 0);
            }
        }
        do {
            next();
        } while (size.width() == 0 && lines.keyword().chars().allMatch(digit -> digit == '0'));
        if (!lines.is("ENDCHAR")) {
            throw lines.malformed("should be ENDCHAR, after the " + size.height() + " rows that BBX promised");
        }
        return dots;
    }

    /** Returns a bounding box as BDF gives it: y is the height of its bottom edge above the baseline. */
    private Rect box() throws IOException {
        return new Rect(
                lines.number(3, -MAX_SIDE, MAX_SIDE),
                lines.number(4, -MAX_SIDE, MAX_SIDE),
                lines.number(1, 0, MAX_SIDE),
                lines.number(2, 0, MAX_SIDE));
    }

    /**
     * Converts a glyph's code to Unicode. If the font names no charset, or a font-specific one, its codes are taken to
     * be Unicode already.
     */
    private int unicodeOf(int encoding) throws IOException {
        String registry = properties.getOrDefault("CHARSET_REGISTRY", "").toUpperCase(Locale.ROOT);
        String variant = properties.getOrDefault("CHARSET_ENCODING", "");
        if (encoding < 0x80 || UNICODE.matcher(registry).matches()) {
            return encoding;
        }
        String name = registry.matches("MICROSOFT|IBM") ? variant : registry + "-" + variant;
        if (encoding > 0xFF || !name.matches("\\w[\\w-]*") || !Charset.isSupported(name)) {
            throw lines.malformed(
                    "has a glyph in the charset " + name + ", which is unknown. Convert the font to ISO10646");
        }
        return new String(new byte[] {(byte) encoding}, Charset.forName(name))
                .codePoints()
                .findFirst()
                .orElse(0);
    }

    private int ascent() {
        return property("FONT_ASCENT", fontBox.bottom());
    }

    private int property(String name, int otherwise) {
        String value = properties.get(name);
        return value == null ? otherwise : Integer.parseInt(value);
    }

    private void next() throws IOException {
        if (!lines.next()) {
            throw lines.malformed("is the last, and ENDFONT has not come. The file is cut off");
        }
    }
}
