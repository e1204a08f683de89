package dev.bezel.text;

import dev.bezel.canvas.Size;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The sets of glyphs that are built into character LCD chips.
 *
 * <p>The dots come from the figures in Hitachi's HD44780U and Sitronix's ST7066 data sheets. Which Unicode character
 * each glyph stands for is model-labelled: an AI model, not a person, decided it from the glyph's picture.
 */
public enum CharacterRom {
    /** Hitachi's ASCII and katakana table, the most common one. It has ¥ and arrows in place of \ and ~. */
    A00("a00", 0),
    /** Hitachi's European table. Its letters sit one row lower than those of the others. */
    A02("a02", 1),
    /** Sitronix's version of {@link #A00}, which differs in six glyphs. The WH2004A has it. */
    ST7066_0A("st7066-0a", 0),
    /** Sitronix's European table. */
    ST7066_0B("st7066-0b", 0);

    /** The size of a character cell. */
    public static final Size CELL = new Size(5, 8);

    private final String resource;
    private final int topRow;

    CharacterRom(String resource, int topRow) {
        this.resource = resource;
        this.topRow = topRow;
    }

    /**
     * Returns a row of the glyph with a code from 0 to 255, with the leftmost dot in bit 4. Rows 8 and 9 show only in
     * a chip's 5x10 mode. Rows below the glyph are blank.
     */
    public int row(int code, int row) {
        return table().row(code, row);
    }

    /** Returns the lowest ROM code whose glyph shows a character. Give the character in its composed form (NFC). */
    public OptionalInt codeOf(String character) {
        Integer code = table().codes().get(character);
        return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** Returns every character that {@link #codeOf} knows, in the order of their codes. */
    public Set<String> characters() {
        return Collections.unmodifiableSet(table().codes().keySet());
    }

    /** Returns the row in which capital letters start. */
    int topRow() {
        return topRow;
    }

    private RomTable table() {
        return RomTable.named(resource);
    }
}
