package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/** Writes glyphs as a BDF file, with all that the format demands, so that other programs read it too. */
final class BdfWriter {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private BdfWriter() {}

    /** Writes some of a font's glyphs. BDF has no spacing, so the font's is added to each advance. */
    static void write(Font font, SortedMap<Integer, Glyph> glyphs, Writer out) throws IOException {
        int ascent = font.glyphs().ascent();
        Rect bounds = glyphs.values().stream()
                .map(glyph -> box(glyph, ascent))
                .reduce(BdfWriter::around)
                .orElseThrow();
        // At 72 dots to the inch, a size in points is the size in dots.
        out.write(String.format(
                Locale.ROOT,
                """
                STARTFONT 2.1
                FONT -Bezel-Subset-Medium-R-Normal--%1$d-%1$d0-72-72-P-0-ISO10646-1
                SIZE %1$d 72 72
                FONTBOUNDINGBOX %2$s
                STARTPROPERTIES 5
                CHARSET_REGISTRY "ISO10646"
                CHARSET_ENCODING "1"
                FONT_ASCENT %3$d
                FONT_DESCENT %4$d
                %5$s %6$d
                ENDPROPERTIES
                CHARS %7$d
                """,
                font.height(),
                words(bounds),
                ascent,
                font.height() - ascent,
                FontBuilder.ICONS_PROPERTY,
                font.glyphs().isSymbolic() ? 1 : 0,
                glyphs.size()));
        for (Map.Entry<Integer, Glyph> entry : glyphs.entrySet()) {
            Glyph glyph = entry.getValue();
            int advance = glyph.advance() + font.spacing();
            out.write(String.format(Locale.ROOT, "STARTCHAR U+%1$04X\nENCODING %1$d\n", entry.getKey()));
            out.write("SWIDTH " + 1000 * advance / font.height() + " 0\nDWIDTH " + advance + " 0\n");
            out.write("BBX " + words(box(glyph, ascent)) + "\nBITMAP\n");
            writeRows(glyph.dots(), out);
            out.write("ENDCHAR\n");
        }
        out.write("ENDFONT\n");
    }

    private static void writeRows(Bitmap dots, Writer out) throws IOException {
        for (int y = 0; y < dots.height() && dots.width() > 0; y++) {
            for (int x = 0; x < dots.width(); x += Byte.SIZE) {
                int eight = (int) dots.dots(x, y, Math.min(Byte.SIZE, dots.width() - x));
                out.write(HEX.toHexDigits((byte) (Integer.reverse(eight) >>> 24)));
            }
            out.write('\n');
        }
    }

    /** Returns a glyph's box as BDF gives it: y is the height of its bottom edge above the baseline. */
    private static Rect box(Glyph glyph, int ascent) {
        Bitmap dots = glyph.dots();
        return new Rect(glyph.left(), ascent - glyph.top() - dots.height(), dots.width(), dots.height());
    }

    private static Rect around(Rect one, Rect other) {
        int x = Math.min(one.x(), other.x());
        int y = Math.min(one.y(), other.y());
        return new Rect(x, y, Math.max(one.right(), other.right()) - x, Math.max(one.bottom(), other.bottom()) - y);
    }

    private static String words(Rect box) {
        return box.width() + " " + box.height() + " " + box.x() + " " + box.y();
    }
}
