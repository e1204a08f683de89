package dev.bezel.controllers;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded pictures with everything that a planner reacts to: small edits, scrolls, new and old screens. */
public final class RandomFrames {
    private final Random random;
    private final Geometry geometry;
    private final List<Bitmap> earlier = new ArrayList<>();
    private final List<Bitmap> glyphs = new ArrayList<>();
    private final int mostCustomGlyphs;
    private Bitmap picture;

    /** Makes frames that a character panel can show exactly. */
    public RandomFrames(Geometry geometry, long seed) {
        this(geometry, seed, 8);
    }

    public RandomFrames(Geometry geometry, long seed, int mostCustomGlyphs) {
        this.random = new Random(seed);
        this.geometry = geometry;
        this.mostCustomGlyphs = mostCustomGlyphs;
        this.picture = new Bitmap(geometry.size());
        Stream.generate(() -> noise(CharacterRom.CELL)).limit(14).forEach(glyphs::add);
    }

    public Bitmap next() {
        earlier.add(picture);
        Bitmap candidate;
        do {
            candidate = changed();
        } while (customGlyphsIn(candidate) > mostCustomGlyphs);
        picture = candidate;
        return picture;
    }

    private Bitmap changed() {
        Bitmap next = picture.copy();
        switch (random.nextInt(8)) {
            case 0 -> next = earlier.get(random.nextInt(earlier.size()));
            case 1 -> next = scrolled(0, geometry.cell().height() * (random.nextInt(19) - 9));
            case 2 -> next = scrolled((geometry.cell().width() == 1 ? 8 : 5) * (random.nextInt(5) - 2), 0);
            case 3 -> next = scribbled(new Bitmap(geometry.size()), random.nextInt(40));
            case 4 -> replaceAGlyph(next);
            default -> scribbled(next, random.nextInt(5));
        }
        return next;
    }

    private Bitmap scrolled(int dx, int dy) {
        Bitmap next = new Bitmap(geometry.size());
        next.canvas().blit(picture, dx, dy, Ink.SET);
        return scribbled(next, random.nextInt(2));
    }

    private Bitmap scribbled(Bitmap next, int strokes) {
        for (int i = 0; i < strokes; i++) {
            if (geometry instanceof Geometry.Characters cells) {
                Rect cell = new Rect(5 * random.nextInt(cells.columns()), 8 * random.nextInt(cells.rows()), 5, 8);
                String word = "All  good".substring(random.nextInt(9));
                if (random.nextInt(4) == 0) {
                    put(next, cell, glyphs.get(random.nextInt(glyphs.size())));
                } else {
                    next.canvas().fill(new Rect(cell.x(), cell.y(), 5 * word.length(), 8), Ink.CLEAR);
                    Font.of(cells.rom()).draw(next.canvas(), word, cell.x(), cell.y(), Ink.SET);
                }
            } else {
                Bitmap blot = noise(new Size(1 + random.nextInt(70), 1 + random.nextInt(20)));
                int x = random.nextInt(next.width() + 20) - 20;
                next.canvas().blit(blot, x, random.nextInt(next.height() + 8) - 8, Ink.INVERT);
            }
        }
        return next;
    }

    /** Changes every cell that shows one custom glyph to another, as an animation does. */
    private void replaceAGlyph(Bitmap next) {
        Bitmap old = glyphs.get(random.nextInt(glyphs.size()));
        Bitmap replacement = glyphs.get(random.nextInt(glyphs.size()));
        cells(geometry).filter(cell -> cut(next, cell).equals(old)).forEach(cell -> put(next, cell, replacement));
    }

    private long customGlyphsIn(Bitmap candidate) {
        return cells(geometry)
                .map(cell -> cut(candidate, cell))
                .filter(glyphs::contains)
                .distinct()
                .count();
    }

    /** Returns the cells of a character panel; a graphic one has none. */
    public static Stream<Rect> cells(Geometry geometry) {
        return geometry instanceof Geometry.Characters grid
                ? IntStream.range(0, grid.columns() * grid.rows())
                        .mapToObj(i -> new Rect(i % grid.columns() * 5, i / grid.columns() * 8, 5, 8))
                : Stream.empty();
    }

    public static Bitmap cut(Bitmap picture, Rect area) {
        Bitmap part = new Bitmap(area.size());
        part.canvas().blit(picture, -area.x(), -area.y(), Ink.SET);
        return part;
    }

    public static void put(Bitmap picture, Rect area, Bitmap part) {
        picture.canvas().fill(area, Ink.CLEAR);
        picture.canvas().blit(part, area.x(), area.y(), Ink.SET);
    }

    public Bitmap noise(Size size) {
        Bitmap noise = new Bitmap(size);
        for (int i = 0; i < size.width() * size.height(); i++) {
            noise.set(i % size.width(), i / size.width(), random.nextBoolean());
        }
        return noise;
    }
}
