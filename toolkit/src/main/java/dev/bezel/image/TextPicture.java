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
    /** The bit of each dot of a Braille character, two to a row. */
    private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    private TextPicture() {}

    /**
     * Returns the picture as lines between {@code |} marks.
     *
     * <p>Character cells read as their characters. A cell of a bar reads as {@code _}, {@code ▏}, {@code ▎},
     * {@code ▍}, {@code ▋} or {@code █} by its full columns, and any other pattern as {@code ▒}. Free pixels become
     * half blocks, or Braille patterns when there are more than 128 to a row.
     */
    public static String of(Bitmap picture, Geometry geometry) {
        if (geometry instanceof Geometry.Characters characters) {
            Font font = Font.of(characters.rom());
            return tiles(picture, geometry.cell(), cell -> font.recognize(cell).orElseGet(() -> shape(cell)));
        }
        return picture.width() > WIDEST_IN_HALF_BLOCKS ? inBraille(picture) : inHalfBlocks(picture);
    }

    /** Returns the dots as lines between {@code |} marks, with one across and two down to a character. */
    public static String inHalfBlocks(Bitmap picture) {
        return tiles(picture, new Size(1, 2), TextPicture::halfBlock);
    }

    /** Returns the dots as lines between {@code |} marks, with two across and four down to a character. */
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
