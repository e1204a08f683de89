package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.text.CharacterRom;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cell's dots in a character ROM.
 *
 * <p>A <em>pattern</em> is a cell as a {@code long}: a byte for each row, the top one lowest, each as CGRAM takes it.
 */
final class RomPatterns {
    static final int NONE = -1;
    static final int SPACE = 0x20;
    static final int ROWS = 8;

    /** Codes below this one show CGRAM. */
    private static final int FIRST_CODE = 0x10;

    private static final int CODES = 0x100;

    private final long[] patterns = new long[CODES];
    private final Index codes;
    private final CharacterRom rom;

    /** Made when a screen first needs more than eight custom glyphs, which most never do. */
    private @Nullable Index letters;

    /** Codes by pattern, searched without boxing. */
    private static final class Index {
        private final long[] keys;
        private final int[] values;

        Index(Map<Long, Integer> codes) {
            keys = codes.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
            values = Arrays.stream(keys)
                    .mapToInt(key -> codes.getOrDefault(key, NONE))
                    .toArray();
        }

        int get(long pattern) {
            int index = Arrays.binarySearch(keys, pattern);
            return index < 0 ? NONE : values[index];
        }
    }

    RomPatterns(CharacterRom rom) {
        Map<Long, Integer> byPattern = new HashMap<>(Map.of(0L, SPACE));
        for (int code = FIRST_CODE; code < CODES; code++) {
            for (int row = 0; row < ROWS; row++) {
                patterns[code] |= (long) rom.row(code, row) << (Byte.SIZE * row);
            }
            byPattern.putIfAbsent(patterns[code], code);
        }
        this.codes = new Index(byPattern);
        this.rom = rom;
    }

    /** Returns the pattern of the cell whose corner is at a dot of {@code picture}. */
    static long read(Bitmap picture, int x, int y) {
        int width = CharacterRom.CELL.width();
        long pattern = 0;
        for (int row = 0; row < ROWS; row++) {
            pattern |= Long.reverse(picture.dots(x, y + row, width)) >>> (Long.SIZE - width) << (Byte.SIZE * row);
        }
        return pattern;
    }

    static int row(long pattern, int row) {
        return (int) (pattern >>> (Byte.SIZE * row)) & 0xFF;
    }

    long patternOf(int code) {
        return patterns[code];
    }

    /** Returns the code with exactly these dots, or {@link #NONE}. */
    int codeOf(long pattern) {
        return codes.get(pattern);
    }

    /** Returns the ROM's best stand-in: for a letter a related one, and else the glyph with the fewest wrong dots. */
    long nearest(long pattern) {
        if (letters == null) {
            letters = new Index(LetterStandIns.codesByPattern(rom, this));
        }
        int letter = letters.get(pattern);
        if (letter != NONE) {
            return patterns[letter];
        }
        long nearest = 0;
        for (int code = FIRST_CODE; code < CODES; code++) {
            if (Long.bitCount(patterns[code] ^ pattern) < Long.bitCount(nearest ^ pattern)) {
                nearest = patterns[code];
            }
        }
        return nearest;
    }
}
