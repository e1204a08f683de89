package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.file.Resources;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the 5x8 glyphs of a resource file. The file's own header describes its format. */
final class GlyphSheet {
    private GlyphSheet() {}

    /** Adds a file's glyphs to {@code glyphs}, replacing any that are already there for the same characters. */
    static void read(String name, Map<Integer, Bitmap> glyphs) {
        Resources.lines(GlyphSheet.class, name).forEach(line -> {
            List<String> fields = List.of(line.split(" "));
            String characters = fields.get(0);
            for (int i = 0; i < characters.length(); i++) {
                Bitmap glyph = fields.get(1).equals("=")
                        ? Objects.requireNonNull(glyphs.get((int) fields.get(2).charAt(i)), line)
                        : picture(fields.subList(1, fields.size()));
                glyphs.put((int) characters.charAt(i), glyph);
            }
        });
    }

    private static Bitmap picture(List<String> rows) {
        Bitmap glyph = new Bitmap(CharacterRom.CELL);
        glyph.canvas().blit(Bitmap.parse(String.join("\n", rows)), 0, 0, Ink.SET);
        return glyph;
    }
}
