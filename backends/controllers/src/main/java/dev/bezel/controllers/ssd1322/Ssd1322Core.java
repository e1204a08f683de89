package dev.bezel.controllers.ssd1322;

import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import java.util.Arrays;
import java.util.Random;

/**
 * An emulated SSD1322's RAM and its pointer. RAM has 128 rows of 120 columns. A column takes two bytes, and holds the
 * grey levels of four dots.
 *
 * <p>The data sheet does not say whether re-mapping changes how RAM is shown or where later bytes go. Here it is the
 * latter, as on an SSD1306.
 */
final class Ssd1322Core {
    static final int ROWS = 128;
    private static final int COLUMNS = 120;
    private static final int SEGMENTS = 4 * COLUMNS;

    private final ChipMonitor monitor;

    /** By row and segment output, with the grey level in the low four bits. */
    private final byte[][] levels = new byte[ROWS][SEGMENTS];

    private boolean vertical;
    private boolean columnsReversed;
    private boolean nibblesReversed;
    private int left;
    private int right;
    private int top;
    private int bottom;
    private int column;
    private int row;
    private boolean secondByte;

    Ssd1322Core(ChipMonitor monitor) {
        this.monitor = monitor;
        scramble(monitor.noise());
    }

    void reset() {
        remap(0);
        setColumns(0, COLUMNS - 1);
        setRows(0, ROWS - 1);
    }

    void scramble(Random random) {
        Arrays.stream(levels).forEach(random::nextBytes);
    }

    void scrambleAddresses(Random random) {
        remap(random.nextInt(8));
        setColumns(random.nextInt(COLUMNS), random.nextInt(COLUMNS));
        setRows(random.nextInt(ROWS), random.nextInt(ROWS));
        secondByte = random.nextBoolean();
    }

    /** Takes the first argument of A0. */
    void remap(int bits) {
        vertical = (bits & 0b001) != 0;
        columnsReversed = (bits & 0b010) != 0;
        nibblesReversed = (bits & 0b100) != 0;
    }

    String setColumns(int first, int last) {
        if (Math.max(first, last) >= COLUMNS) {
            monitor.broke(Rule.UNDEFINED_ADDRESS, "the last column is 119, not " + Math.max(first, last));
        }
        left = first;
        right = last;
        column = first;
        secondByte = false;
        return "set columns " + first + " to " + last;
    }

    String setRows(int first, int last) {
        top = first;
        bottom = last;
        row = first;
        secondByte = false;
        return "set rows " + first + " to " + last;
    }

    /**
     * Stores two dots. Without re-mapping, a column's four nibbles arrive in the order of its segments 3, 2, 1 and 0.
     */
    void write(int value) {
        monitor.decoded(true, value, () -> "write row " + row + ", column " + column);
        int arrived = secondByte ? 2 : 0;
        store(arrived, value >> 4);
        store(arrived + 1, value);
        secondByte = !secondByte;
        if (!secondByte) {
            step();
        }
    }

    int level(int ramRow, int segment) {
        return levels[ramRow][segment] & 0x0F;
    }

    private void store(int nibble, int level) {
        int segment = 4 * column + (nibblesReversed ? nibble : 3 - nibble);
        if (segment < SEGMENTS) {
            levels[row][columnsReversed ? SEGMENTS - 1 - segment : segment] = (byte) level;
        }
    }

    private void step() {
        boolean columnMoves = !vertical || row == bottom;
        if (vertical || column == right) {
            row = row == bottom ? top : (row + 1) % ROWS;
        }
        if (columnMoves) {
            column = column == right ? left : (column + 1) & 0x7F;
        }
    }
}
