package dev.bezel.controllers.hd44780;

/** The patterns of a frame that the ROM lacks, cut down to the eight that CGRAM can hold. */
final class CustomGlyphs {
    /**
     * A glyph that is already in CGRAM weighs this many times as much. Otherwise two glyphs of nearly equal weight
     * could keep replacing each other from frame to frame.
     */
    private static final int INCUMBENCY = 2;

    private final RomPatterns rom;
    private final long[] patterns = new long[CellMap.POSITIONS];
    private final int[] uses = new int[CellMap.POSITIONS];
    private final int[] harm = new int[CellMap.POSITIONS];
    private int count;

    CustomGlyphs(RomPatterns rom) {
        this.rom = rom;
    }

    /**
     * Finds the patterns in {@code cells} that the ROM lacks. If there are more than eight, some are replaced in {@code
     * cells} by their nearest ROM glyph. Those are the ones whose replacement leaves the fewest wrong dots on the
     * glass.
     *
     * @return whether every cell kept its pattern
     */
    boolean choose(long[] cells, Hd44780Shadow known) {
        gather(cells);
        if (count <= Hd44780Shadow.SLOTS) {
            return true;
        }
        for (int i = 0; i < count; i++) {
            harm[i] = uses[i] * Long.bitCount(patterns[i] ^ rom.nearest(patterns[i]));
            harm[i] *= isLoaded(patterns[i], known) ? INCUMBENCY : 1;
        }
        while (count > Hd44780Shadow.SLOTS) {
            dropLeastHarmful(cells);
        }
        return false;
    }

    int count() {
        return count;
    }

    long pattern(int index) {
        return patterns[index];
    }

    /** Returns a pattern's index, or -1. */
    int indexOf(long pattern) {
        for (int i = 0; i < count; i++) {
            if (patterns[i] == pattern) {
                return i;
            }
        }
        return -1;
    }

    private void gather(long[] cells) {
        count = 0;
        for (long pattern : cells) {
            if (rom.codeOf(pattern) == RomPatterns.NONE) {
                int index = indexOf(pattern);
                if (index < 0) {
                    index = count++;
                    patterns[index] = pattern;
                    uses[index] = 0;
                }
                uses[index]++;
            }
        }
    }

    private void dropLeastHarmful(long[] cells) {
        int least = 0;
        for (int i = 1; i < count; i++) {
            least = harm[i] <= harm[least] ? i : least;
        }
        long standIn = rom.nearest(patterns[least]);
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = cells[cell] == patterns[least] ? standIn : cells[cell];
        }
        count--;
        System.arraycopy(patterns, least + 1, patterns, least, count - least);
        System.arraycopy(harm, least + 1, harm, least, count - least);
    }

    private static boolean isLoaded(long pattern, Hd44780Shadow known) {
        for (int slot = 0; slot < Hd44780Shadow.SLOTS; slot++) {
            if (known.glyph(slot) == pattern) {
                return true;
            }
        }
        return false;
    }
}
