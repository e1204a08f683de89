package dev.bezel.text;

import static dev.bezel.text.FontBuilder.MAX_SIDE;

import dev.bezel.canvas.Rect;
import java.io.IOException;
import java.io.Reader;
import java.util.OptionalInt;

/** Reads a font in Adobe's Glyph Bitmap Distribution Format, version 2.1, as converters really write it. */
final class BdfReader {
    private static final int MAX_MEGABYTES = 48;

    private final WordLines lines;
    private final FontBuilder font = new FontBuilder(MAX_MEGABYTES);
    private final byte[] rows = new byte[MAX_SIDE * MAX_SIDE / Byte.SIZE];
    private Rect fontBox = Rect.EMPTY;
    private OptionalInt ascent = OptionalInt.empty();
    private OptionalInt descent = OptionalInt.empty();
    private OptionalInt usualAdvance = OptionalInt.empty();
    private int glyphsPromised;
    private int glyphsRead;

    BdfReader(Reader text) {
        this.lines = new WordLines(text);
    }

    FontBuilder read() throws IOException {
        if (!lines.next() || !lines.is("STARTFONT")) {
            throw lines.malformed("is not STARTFONT, so this is no BDF or PCF font. Convert it to one of those");
        }
        while (nextInFont()) {
            if (lines.is("STARTCHAR")) {
                readGlyph();
            } else {
                readHeaderLine();
            }
        }
        font.line(ascent.orElse(fontBox.bottom()), descent.orElse(-fontBox.y()));
        return font;
    }

    /**
     * Moves to the next line outside a glyph. Without ENDFONT, a font may end after the last glyph that it promised.
     */
    private boolean nextInFont() throws IOException {
        boolean afterGlyph = lines.is("ENDCHAR");
        if (lines.next()) {
            return !lines.is("ENDFONT");
        }
        if (glyphsRead < glyphsPromised) {
            throw cutOff("only " + glyphsRead + " of " + glyphsPromised + " glyphs have come");
        }
        if (!afterGlyph) {
            throw cutOff("is neither ENDCHAR nor ENDFONT");
        }
        return false;
    }

    private void readHeaderLine() throws IOException {
        if (lines.is("FONTBOUNDINGBOX")) {
            // FontForge repeats the box as a property in quotes, which may be out of date.
            fontBox = lines.isQuoted(1) && !fontBox.equals(Rect.EMPTY) ? fontBox : box();
        } else if (lines.is("FONT_ASCENT")) {
            ascent = OptionalInt.of(offset(1));
        } else if (lines.is("FONT_DESCENT")) {
            descent = OptionalInt.of(offset(1));
        } else if (lines.is("DWIDTH")) {
            usualAdvance = OptionalInt.of(offset(1));
        } else if (lines.is("CHARS")) {
            glyphsPromised = lines.word(1).matches("\\d{1,9}") ? Integer.parseInt(lines.word(1)) : 0;
        } else {
            font.property(lines.word(0), lines.word(1));
        }
    }

    private void readGlyph() throws IOException {
        int code = -1;
        Rect box = fontBox;
        int advance = usualAdvance.orElse(fontBox.width());
        for (nextInGlyph(); !lines.is("BITMAP"); nextInGlyph()) {
            if (lines.is("ENCODING")) {
                code = lines.number(1, -1, Character.MAX_CODE_POINT);
            } else if (lines.is("DWIDTH")) {
                advance = lines.number(1, 0, MAX_SIDE);
            } else if (lines.is("BBX")) {
                box = box();
            } else if (lines.is("ENDCHAR") || lines.is("STARTCHAR")) {
                throw lines.malformed("comes before the glyph's BITMAP");
            }
        }
        readRows(box);
        glyphsRead++;
        if (code >= 0) {
            font.add(code, box, Math.max(0, advance), rows);
        }
    }

    private void readRows(Rect box) throws IOException {
        int rowBytes = PackedGlyphs.rowBytes(box.width());
        for (int y = 0; y < box.height() && rowBytes > 0; y++) {
            nextInGlyph();
            if (4 * lines.hex(rows, y * rowBytes, rowBytes) < box.width()) {
                throw lines.malformed("should be row " + (y + 1) + " of a glyph of " + box.size() + " dots, in hex");
            }
        }
        do {
            nextInGlyph();
        } while (rowBytes == 0 && lines.hex(rows, 0, 0) > 0);
        if (!lines.is("ENDCHAR")) {
            throw lines.malformed("should be ENDCHAR, after the " + box.height() + " rows that BBX promised");
        }
    }

    /** Returns a bounding box as BDF gives it: y is the height of its bottom edge above the baseline. */
    private Rect box() throws IOException {
        return new Rect(offset(3), offset(4), lines.number(1, 0, MAX_SIDE), lines.number(2, 0, MAX_SIDE));
    }

    private int offset(int word) throws IOException {
        return lines.number(word, -MAX_SIDE, MAX_SIDE);
    }

    private void nextInGlyph() throws IOException {
        if (!lines.next()) {
            throw cutOff("is inside a glyph");
        }
    }

    private IOException cutOff(String sign) {
        return lines.malformed("is the last, and " + sign + ". The file is cut off");
    }
}
