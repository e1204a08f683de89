package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fonts in which each character is a picture that a test can name. */
final class TestFonts {
    private TestFonts() {}

    /** Returns a font two dots high, in which each glyph is its own code in binary over a full row. */
    static Font numbered(String characters) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        characters.codePoints().forEach(character -> {
            Bitmap dots = new Bitmap(16, 2);
            IntStream.range(0, 16).forEach(x -> {
                dots.set(x, 0, (character >> x & 1) == 1);
                dots.set(x, 1, true);
            });
            glyphs.put(character, Glyph.of(dots));
        });
        return new Font(new GlyphMap(glyphs, 2, 2), 0);
    }

    /** Returns a {@link #numbered} font with all of ASCII, Hebrew and Arabic, and with some Chinese and Japanese. */
    static Font worldly() {
        StringBuilder all = new StringBuilder("…春眠不觉晓处闻啼鸟，。「」きょうはーっ");
        Stream.of(new int[] {0x20, 0x7E}, new int[] {0x5B0, 0x5EA}, new int[] {0x621, 0x6FF}, new int[] {0xFB50, 0xFEFC
                })
                .forEach(range -> IntStream.rangeClosed(range[0], range[1]).forEach(all::appendCodePoint));
        return numbered(all.toString());
    }

    /** Returns the characters that a {@link #numbered} font drew, from left to right, with a dot for an empty place. */
    static List<String> read(Bitmap picture, int pitch) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y + 1 < picture.height(); y += pitch) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x + 16 <= picture.width(); x += 16) {
                line.append(picture.dots(x, y + 1, 16) == 0 ? '·' : (char) picture.dots(x, y, 16));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    static Bitmap drawn(Font font, String text) {
        Bitmap picture = new Bitmap(font.width(text), font.height());
        font.draw(picture.canvas(), text, 0, 0, Ink.SET);
        return picture;
    }

    /** Returns a font of solid blocks, each given by its place from the pen and from the top of the line. */
    static Font blocks(int ascent, int height, int advance, Map<Character, Rect> blocks) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        blocks.forEach((character, block) -> {
            Bitmap dots = new Bitmap(block.size());
            dots.canvas().fill(Ink.SET);
            glyphs.put((int) character, new Glyph(dots, block.x(), block.y(), advance));
        });
        return new Font(new GlyphMap(glyphs, ascent, height), 0);
    }
}
