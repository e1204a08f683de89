package dev.bezel.walk;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.probe.Probe;
import dev.bezel.text.CharacterRom;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * Finds the pictures for which a character panel has too few custom glyphs, by looking at its glass. That takes long,
 * so it is done once for each set of cells that the ROM lacks.
 */
final class GlyphLimit {
    private final Target target;
    private final Set<Long> inRom = new HashSet<>();
    private final Set<Set<Custom>> fitting = new HashSet<>(Set.of(Set.of()));

    /** The row counts, since a large module has a chip with its own glyphs for each pair of rows. */
    private record Custom(long dots, int pairOfRows) {}

    GlyphLimit(Target target) {
        this.target = target;
        if (target.geometry() instanceof Geometry.Characters cells) {
            for (String character : cells.rom().characters()) {
                int code = cells.rom().codeOf(character).orElseThrow();
                // The ROM has the leftmost dot in bit 4, and a bitmap in bit 0.
                inRom.add(pattern(
                        y -> Integer.reverse(cells.rom().row(code, y)) >>> (Integer.SIZE - CharacterRom.CELL.width())));
            }
        }
    }

    /** Returns a picture as text if the panel cannot show it. */
    Optional<String> ifExceededBy(Bitmap picture) {
        if (!(target.geometry() instanceof Geometry.Characters cells)) {
            return Optional.empty();
        }
        Set<Custom> custom = customCells(picture, cells);
        if (fitting.contains(custom)
                || Probe.unheard(() -> target.glass().apply(picture)).equals(picture)) {
            fitting.add(custom);
            return Optional.empty();
        }
        return Optional.of(TextPicture.of(picture, cells).lines().collect(Collectors.joining(" ")));
    }

    private Set<Custom> customCells(Bitmap picture, Geometry.Characters cells) {
        Size cell = cells.cell();
        Set<Custom> custom = new HashSet<>();
        for (int row = 0; row < cells.rows(); row++) {
            int top = row * cell.height();
            for (int column = 0; column < cells.columns(); column++) {
                int left = column * cell.width();
                long dots = pattern(y -> (int) picture.dots(left, top + y, cell.width()));
                if (dots != 0 && !inRom.contains(dots)) {
                    custom.add(new Custom(dots, row / 2));
                }
            }
        }
        return custom;
    }

    private static long pattern(IntUnaryOperator rows) {
        long dots = 0;
        for (int y = 0; y < CharacterRom.CELL.height(); y++) {
            dots = (dots << CharacterRom.CELL.width()) | rows.applyAsInt(y);
        }
        return dots;
    }
}
