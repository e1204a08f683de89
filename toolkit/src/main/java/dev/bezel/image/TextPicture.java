package dev.bezel.image;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.text.Font;
import java.util.function.Function;

/** Writes a display's picture as text, for consoles and tests. Safe from any thread. */
public final class TextPicture {
    private static final String HALF_BLOCKS = " ▀▄█";
    private static final String PART_FILLED = "▏▎▍▋";
    private static final int WIDEST_IN_HALF_BLOCKS = 128;
    private static final char BLANK_BRAILLE = '⠀';
    /** For each dot of a Braille character, its bit in the code point. The dots are listed row by row, two in each. */
    private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    private TextPicture() {}

    /**
     * Returns the picture as lines between {@code |} marks.
     *
     * <p>On a character panel, each cell is written as its character. A cell of a bar is written as {@code _},
     * {@code ▏}, {@code ▎}, {@code ▍}, {@code ▋} or {@code █}, by how many of its columns are filled, and any other
     * pattern as {@code ▒}. A graphic panel is written in half blocks, or in Braille patterns if it is more than 128
     * dots wide.
     */
    public static String of(Bitmap picture, Geometry geometry) {
        if (geometry instanceof Geometry.Characters characters) {
            Font font = Font.of(characters.rom());
            return tiles(picture, geometry.cell(), cell -> font.recognize(cell).orElseGet(() -> shape(cell)));
        }
        return picture.width() > WIDEST_IN_HALF_BLOCKS ? inBraille(picture) : inHalfBlocks(picture);
    }

    /** Returns the dots as lines between {@code |} marks. Each character shows one dot across and two down. */
    public static String inHalfBlocks(Bitmap picture) {
        return tiles(picture, new Size(1, 2), TextPicture::halfBlock);
    }

    /** Returns the dots as lines between {@code |} marks. Each character shows two dots across and four down. */
    public static String inBraille(Bitmap picture) {
        return tiles(picture, new Size(2, 4), TextPicture::braille);
    }

    private static String tiles(Bitmap picture, Size tileSize, Function<Bitmap, String> reading) {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < picture.height(); y += tileSize.height()) {
            text.append('|');
            for (int x = 0; x < picture.width(); x += tileSize.width()) {
                Bitmap tile = new Bitmap(tileSize);
                tile.canvas().blit(picture, -x, -y, Ink.SET);
                text.append(reading.apply(tile));
            }
            text.append("|\n");
        }
        return text.toString();
    }

    private static String shape(Bitmap cell) {
        int columns = Long.numberOfTrailingZeros(~cell.dots(0, 0, cell.width()));
        for (int y = 0; y < cell.height() - 1; y++) {
            if (cell.dots(0, y, cell.width()) != (1L << columns) - 1) {
                return "▒";
            }
        }
        return String.valueOf(("_" + PART_FILLED + "█").charAt(columns));
    }

    private static String halfBlock(Bitmap tile) {
        return String.valueOf(HALF_BLOCKS.charAt((tile.get(0, 0) ? 1 : 0) + (tile.get(0, 1) ? 2 : 0)));
    }

    private static String braille(Bitmap tile) {
        int bits = 0;
        for (int i = 0; i < BRAILLE_BITS.length; i++) {
            bits |= tile.get(i % 2, i / 2) ? BRAILLE_BITS[i] : 0;
        }
        return Character.toString(BLANK_BRAILLE + bits);
    }
}
