package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.file.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The 5x8 glyphs of a resource file, each parsed when it is asked for. The file's own header describes its format. */
final class GlyphSheet {
    private final Map<Integer, String> rows = new HashMap<>();

    /** For each character that borrows a glyph, the one that lends it. */
    private final Map<Integer, Integer> lenders = new HashMap<>();

    GlyphSheet(String name) {
        for (String line : Resources.lines(GlyphSheet.class, name)) {
            int end = line.indexOf(' ');
            for (int i = 0; i < end; i++) {
                if (line.startsWith(" = ", end)) {
                    lenders.put((int) line.charAt(i), (int) line.charAt(end + " = ".length() + i));
                } else {
                    rows.put((int) line.charAt(i), line.substring(end + 1));
                }
            }
        }
    }

    /** Returns the character whose glyph another shows, which is usually itself. */
    int lenderOf(int character) {
        return lenders.getOrDefault(character, character);
    }

    @Nullable
    Bitmap picture(int character) {
        String drawn = rows.get(character);
        if (drawn == null) {
            return null;
        }
        Bitmap glyph = new Bitmap(CharacterRom.CELL);
        glyph.canvas().blit(Bitmap.of(drawn.split(" ", -1)), 0, 0, Ink.SET);
        return glyph;
    }

    IntStream characters() {
        return Stream.concat(rows.keySet().stream(), lenders.keySet().stream()).mapToInt(Integer::intValue);
    }
}
