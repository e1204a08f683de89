package dev.bezel.text;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A font from a BDF or PCF file. It unpacks a glyph at its first use, and no longer needs the file. */
final class PackedFont implements GlyphSource {
    private final PackedGlyphs packed;
    /** For each glyph, its character in the high half and its address in the low half. Sorted. */
    private final long[] index;

    private final int ascent;
    private final int height;
    private final int overhang;
    private final boolean symbolic;
    private final Map<Integer, Glyph> inUse = new ConcurrentHashMap<>();

    PackedFont(PackedGlyphs packed, long[] index, int ascent, int height, int overhang, boolean symbolic) {
        this.packed = packed;
        this.index = index;
        this.ascent = ascent;
        this.height = height;
        this.overhang = overhang;
        this.symbolic = symbolic;
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public @Nullable Glyph glyph(int character) {
        return inUse.computeIfAbsent(character, this::unpack);
    }

    @Override
    public IntStream characters() {
        return Arrays.stream(index).mapToInt(entry -> (int) (entry >> Integer.SIZE));
    }

    @Override
    public int overhang() {
        return overhang;
    }

    @Override
    public boolean isSymbolic() {
        return symbolic;
    }

    private @Nullable Glyph unpack(int character) {
        int found = Arrays.binarySearch(index, (long) character << Integer.SIZE);
        int at = found >= 0 ? found : -found - 1;
        boolean exists = at < index.length && index[at] >> Integer.SIZE == character;
        return exists ? packed.unpack((int) index[at], ascent) : null;
    }
}
